package dev.bml.runtime.instrument;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Type;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Repr;
import dev.bml.runtime.compile.SpecMembers;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * The objects besides {@code this} whose fields a method writes. It answers for their invariants
 * too. Of each instruction, the last object is remembered.
 */
final class OtherObjects {
  private static final BasicValue THIS =
      new BasicValue(org.objectweb.asm.Type.getObjectType("this"));

  private final Body body;
  private final List<FieldInsnNode> writes = new ArrayList<>();
  private final List<Local> objects = new ArrayList<>();

  /** Looks at the code before it is changed. */
  OtherObjects(Hierarchy hierarchy, Body body) {
    this.body = body;
    for (AbstractInsnNode at : body.node().instructions) {
      FieldInfo field =
          at.getOpcode() == Opcodes.PUTFIELD
              ? InstructionChecks.written(hierarchy, (FieldInsnNode) at)
              : null;
      if (field != null
          && !field.isFinal()
          && !TypeChecks.clauses(hierarchy, field.owner(), ClassSpec.ClauseKind.INVARIANT)
              .isEmpty()) {
        writes.add((FieldInsnNode) at);
      }
    }
    if (!writes.isEmpty()) {
      Frame<BasicValue>[] frames = analyse(body);
      writes.removeIf(
          write -> {
            Frame<BasicValue> frame = frames[body.node().instructions.indexOf(write)];
            return frame == null || THIS.equals(frame.getStack(frame.getStackSize() - 2));
          });
    }
  }

  private static Frame<BasicValue>[] analyse(Body body) {
    BasicInterpreter interpreter =
        new BasicInterpreter(Opcodes.ASM9) {
          @Override
          public BasicValue newParameterValue(
              boolean ofInstance, int local, org.objectweb.asm.Type type) {
            return ofInstance && local == 0 ? THIS : newValue(type);
          }
        };
    try {
      return new Analyzer<>(interpreter).analyze(body.info().owner().name(), body.node());
    } catch (AnalyzerException e) {
      throw new BadInputException(
          body.info().owner().location(),
          "the code of " + body.info() + " is not valid: " + e.getMessage());
    }
  }

  void remember() {
    for (FieldInsnNode write : writes) {
      Assembler out = body.stretch();
      Local object = body.locals().cleared(Repr.REFERENCE);
      Local value = out.keep(Repr.of(Type.ofDescriptor(write.desc)));
      out.op(Opcodes.DUP);
      out.store(object);
      out.load(value);
      body.node().instructions.insertBefore(write, out.code());
      objects.add(object);
    }
  }

  void check(Assembler out, String when) {
    for (Local object : objects) {
      LabelNode next = new LabelNode();
      out.load(object);
      out.jump(Opcodes.IFNULL, next);
      if (!body.info().isStatic()) {
        out.load(object);
        out.load(body.locals().self());
        out.jump(Opcodes.IF_ACMPEQ, next);
      }
      out.load(object);
      out.constant(
          body.occasions()
              .ofMethod(
                  ProblemKind.INVARIANT,
                  "this invariant of another object that was written to is broken " + when)
              .encode());
      SpecMembers.callIfPresent(out, SpecMembers.CHECK_INVARIANTS);
      out.add(next);
    }
  }
}
