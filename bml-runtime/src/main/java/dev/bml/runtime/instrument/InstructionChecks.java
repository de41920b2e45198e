package dev.bml.runtime.instrument;

import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Repr;
import dev.bml.runtime.record.ClauseKey;
import dev.bml.runtime.support.Occasion;
import dev.bml.runtime.support.Overflow;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.support.Unsupported;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LineNumberNode;

/** The checks at single instructions: overflow, and null that is stored in a non-null field. */
final class InstructionChecks {
  private final Program program;
  private final Body body;

  InstructionChecks(Program program, Body body) {
    this.program = program;
    this.body = body;
  }

  /** The line of each instruction, before checks have added any. */
  static Map<AbstractInsnNode, Place> places(Body body) {
    Map<AbstractInsnNode, Place> places = new LinkedHashMap<>();
    Place place = body.info().place();
    for (AbstractInsnNode at : body.node().instructions) {
      if (at instanceof LineNumberNode entry) {
        place = Place.ofLine(body.info().owner().sourceFile(), entry.line);
      } else if (at.getOpcode() >= 0) {
        places.put(at, place);
      }
    }
    return places;
  }

  void weave(Map<AbstractInsnNode, Place> places, boolean wraps) {
    for (Map.Entry<AbstractInsnNode, Place> each : places.entrySet()) {
      AbstractInsnNode at = each.getKey();
      if (at instanceof FieldInsnNode access) {
        store(access, each.getValue());
      } else if (!wraps) {
        overflow(at, each.getValue());
      }
    }
  }

  private void store(FieldInsnNode access, Place place) {
    FieldInfo field = access.desc.length() > 1 ? written(program.hierarchy(), access) : null;
    if (field != null && !field.is(Opcodes.ACC_SYNTHETIC) && program.nullity().of(field) > 0) {
      Assembler out = body.stretch();
      out.op(Opcodes.DUP);
      Emitter.requireNonNull(
          out,
          1,
          field.name(),
          body.occasions()
              .ofMethod(ProblemKind.NULLITY, "%s stores null in a field that is declared non-null"),
          place);
      body.node().instructions.insertBefore(access, out.code());
    }
  }

  /** Null for a read, and for a field that is not at hand, such as one that another agent added. */
  static @Nullable FieldInfo written(Hierarchy hierarchy, FieldInsnNode access) {
    try {
      return access.getOpcode() == Opcodes.PUTFIELD || access.getOpcode() == Opcodes.PUTSTATIC
          ? hierarchy.field(access.owner, access.name)
          : null;
    } catch (Unsupported | MissingClassException absent) {
      return null;
    }
  }

  private void overflow(AbstractInsnNode at, Place place) {
    Operation operation = operation(at);
    if (operation == null) {
      return;
    }
    Assembler out = body.stretch();
    Local counter =
        at instanceof IincInsnNode increment ? new Local(increment.var, Repr.INT) : null;
    if (counter != null) {
      out.load(counter);
      out.push(Math.abs(((IincInsnNode) at).incr));
    }
    Occasion occasion =
        body.occasions()
            .ofMethod(ProblemKind.OVERFLOW, "this " + operation.noun() + " overflows in %s");
    out.constant(occasion.encode(new ClauseKey(place.file(), place.line(), 0, "")));
    out.call(Overflow.class, operation.method());
    if (counter != null) {
      out.store(counter);
    }
    body.node().instructions.insertBefore(at, out.code());
    body.node().instructions.remove(at);
  }

  /** The method is that of {@link Overflow}. */
  private record Operation(String noun, String method) {}

  private static @Nullable Operation operation(AbstractInsnNode at) {
    int opcode =
        at instanceof IincInsnNode increment
            ? (increment.incr < 0 ? Opcodes.ISUB : Opcodes.IADD)
            : at.getOpcode();
    return switch (opcode) {
      case Opcodes.IADD -> new Operation("addition", "addInt");
      case Opcodes.LADD -> new Operation("addition", "addLong");
      case Opcodes.ISUB -> new Operation("subtraction", "subtractInt");
      case Opcodes.LSUB -> new Operation("subtraction", "subtractLong");
      case Opcodes.IMUL -> new Operation("multiplication", "multiplyInt");
      case Opcodes.LMUL -> new Operation("multiplication", "multiplyLong");
      case Opcodes.IDIV -> new Operation("division", "divideInt");
      case Opcodes.LDIV -> new Operation("division", "divideLong");
      case Opcodes.INEG -> new Operation("negation", "negateInt");
      case Opcodes.LNEG -> new Operation("negation", "negateLong");
      case Opcodes.L2I -> new Operation("conversion to int", "toInt");
      case Opcodes.I2B -> new Operation("conversion to byte", "toByte");
      case Opcodes.I2S -> new Operation("conversion to short", "toShort");
      case Opcodes.I2C -> new Operation("conversion to char", "toChar");
      default -> null;
    };
  }
}
