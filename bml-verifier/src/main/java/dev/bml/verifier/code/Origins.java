package dev.bml.verifier.code;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What follows for a value from the instruction that made it. */
public final class Origins {
  private Origins() {}

  /** The instructions that take the value, through locals and casts. */
  public static IntStream uses(Code code, AbstractInsnNode origin) {
    return IntStream.range(0, code.size())
        .filter(
            i ->
                code.isReachable(i)
                    && code.operands(i).stream().anyMatch(slot -> origin.equals(slot.origin())));
  }

  /** Whether a {@code new} makes an exception that is thrown at once. */
  static boolean isThrown(Code code, AbstractInsnNode allocation) {
    List<Integer> uses =
        allocation.getOpcode() == Opcodes.NEW ? uses(code, allocation).boxed().toList() : List.of();
    return uses.size() == 2 && code.at(uses.get(1)).getOpcode() == Opcodes.ATHROW;
  }

  /** The index of the parameter that the value is, or -1. */
  static int parameter(Code code, Slot value) {
    if (!(value.producer() instanceof VarInsnNode load)
        || IntStream.range(0, code.size())
            .anyMatch(i -> Instructions.writtenLocal(code.at(i)) == load.var)) {
      return -1;
    }
    int slot = code.method().isStatic() ? 0 : 1;
    for (int i = 0; i < code.method().signature().parameterTypes().size(); i++) {
      if (slot == load.var) {
        return i;
      }
      slot += code.local(0, slot).getSize();
    }
    return -1;
  }

  /** Whether the code compares a parameter with null. */
  public static boolean isTestedForNull(Code code, int parameter) {
    return IntStream.range(0, code.size())
        .anyMatch(
            i ->
                code.isReachable(i)
                    && testsForNull(code.at(i))
                    && parameter(code, code.operands(i).get(0)) == parameter);
  }

  private static boolean testsForNull(AbstractInsnNode at) {
    return at.getOpcode() == Opcodes.IFNULL
        || at.getOpcode() == Opcodes.IFNONNULL
        || (at instanceof MethodInsnNode call
            && (call.owner + "." + call.name)
                .matches(
                    "java/util/(Objects\\.(isNull|nonNull|requireNonNullElse)|Optional\\.ofNullable)"));
  }

  /** Whether the object existed before a method that writes nothing was called. */
  static boolean isOld(Code code, Slot value) {
    AbstractInsnNode origin = value.origin();
    if (value.isThis() || origin == null) {
      return value.isThis() || parameter(code, value) >= 0;
    }
    return origin.getOpcode() == Opcodes.GETSTATIC
        || Instructions.literal(origin) != null
        || (origin.getOpcode() == Opcodes.GETFIELD
            && isOld(code, code.operands(code.index(origin)).get(0)));
  }

  /** Whether the value is sure not to be null, given that all in scope keep their declarations. */
  static boolean isNonNull(Program program, Code code, Slot value) {
    MethodInfo method = code.method();
    AbstractInsnNode origin = value.origin();
    if (value.isThis()) {
      return true;
    } else if (origin == null) {
      int parameter = parameter(code, value);
      return parameter >= 0
          && program.policy().answersForItself(method)
          && program.contracts().of(method).nonNull().get(parameter) > 0;
    } else if (origin instanceof FieldInsnNode read) {
      FieldInfo field = program.hierarchy().field(read.owner, read.name);
      boolean settled =
          !method.isConstructor()
              && !method.isInitializer()
              && !program.contracts().of(method).isHelper();
      return (settled || !field.owner().equals(method.owner())) && program.nullity().of(field) > 0;
    } else if (origin instanceof MethodInsnNode call) {
      return givesObject(
          program,
          program.target(Instructions.method(call), null, Instructions.isDispatched(call)));
    } else if (origin instanceof InvokeDynamicInsnNode dynamic) {
      return LambdaSite.of(dynamic) != null
          || dynamic.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory");
    }
    return Instructions.isAllocation(origin.getOpcode())
        || (origin instanceof LdcInsnNode load && Instructions.literal(load) != null);
  }

  /**
   * Whether the value can be the literal null, or comes from a class in scope, which declares its
   * nullity.
   */
  public static boolean isPlainlyNullable(Program program, Code code, Slot value) {
    AbstractInsnNode origin = value.origin();
    if (origin == null) {
      return parameter(code, value) < 0
          && IntStream.range(0, code.size())
              .anyMatch(i -> code.at(i).getOpcode() == Opcodes.ACONST_NULL);
    }
    String owner =
        origin instanceof FieldInsnNode read
            ? read.owner
            : origin instanceof MethodInsnNode call ? call.owner : null;
    return owner == null
        ? origin.getOpcode() == Opcodes.ACONST_NULL
        : program
            .hierarchy()
            .known(Type.ofInternalName(owner))
            .filter(program.policy()::governs)
            .isPresent();
  }

  private static boolean givesObject(Program program, Program.@Nullable Target target) {
    return target != null
        && target.contract().nonNullResult() > 0
        && (!target.contract().isJdk()
            || target.fixed()
            || program.dispatch().bodies(target.contract().type(), target.method()).stream()
                .allMatch(
                    body ->
                        program.contracts().of(body.type(), body.method()).nonNullResult() > 0));
  }

  /** Whether a lambda with this body never returns null. */
  public static boolean givesObject(Analysis analysis, Program.Target body) {
    MethodInfo method = body.method();
    if (method.isConstructor() || !method.signature().returnType().isReference()) {
      return true;
    } else if (!method.isLambda() || !method.hasCode()) {
      return givesObject(analysis.program(), body);
    }
    Code code = analysis.code(method);
    return IntStream.range(0, code.size())
        .filter(i -> code.isReachable(i) && code.at(i).getOpcode() == Opcodes.ARETURN)
        .allMatch(i -> isNonNull(analysis.program(), code, code.operands(i).get(0)));
  }

  /** Whether the value is a lambda or inner object that was made here, and given the receiver. */
  public static boolean holdsThis(Code code, Slot value) {
    AbstractInsnNode origin = value.origin();
    if (origin instanceof InvokeDynamicInsnNode) {
      return LambdaSite.of(origin) != null
          && code.operands(code.index(origin)).stream().anyMatch(Slot::mayBeThis);
    }
    return origin != null
        && origin.getOpcode() == Opcodes.NEW
        && uses(code, origin)
            .anyMatch(
                i ->
                    code.at(i) instanceof MethodInsnNode call
                        && call.name.equals("<init>")
                        && code.operands(i).stream().anyMatch(Slot::mayBeThis));
  }
}
