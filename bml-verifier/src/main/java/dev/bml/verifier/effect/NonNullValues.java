package dev.bml.verifier.effect;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.ClassInfo;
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

/** What the instruction that made a value says about its being null. */
public final class NonNullValues {
  private NonNullValues() {}

  private static boolean testsForNull(AbstractInsnNode at) {
    return at.getOpcode() == Opcodes.IFNULL
        || at.getOpcode() == Opcodes.IFNONNULL
        || (at instanceof MethodInsnNode call && JdkFunctions.testsForNull(call));
  }

  /** Whether the value is sure not to be null, given that all in scope keep their declarations. */
  public static boolean isNonNull(Program program, Code code, Slot value) {
    MethodInfo method = code.method();
    AbstractInsnNode origin = value.origin();
    if (value.isThis()) {
      return true;
    } else if (origin == null) {
      int parameter = Origins.parameter(code, value);
      return parameter >= 0
          && program.policy().answersForItself(method)
          && program.contracts().of(method).nonNull().get(parameter) > 0;
    } else if (origin instanceof FieldInsnNode read) {
      FieldInfo field = program.hierarchy().field(read.owner, read.name);
      boolean settled =
          !method.isConstructor()
              && !method.isInitializer()
              && !program.contracts().of(method).isHelper();
      return (settled || !program.hierarchy().isSubtype(field.owner(), method.owner()))
          && program.nullity().of(field) > 0;
    } else if (origin instanceof MethodInsnNode call) {
      return givesObject(
          program,
          program.target(Instructions.method(call), null, Instructions.isDispatched(call)));
    } else if (origin instanceof InvokeDynamicInsnNode dynamic) {
      return LambdaSite.of(dynamic) != null || Bootstrap.of(dynamic) == Bootstrap.CONCATENATION;
    }
    return Instructions.isAllocation(origin.getOpcode())
        || (origin instanceof LdcInsnNode load && Instructions.literal(load) != null);
  }

  /** Whether an instruction makes a null, tests for one, or may give one plainly. */
  static boolean dealsWithNull(Program program, AbstractInsnNode at) {
    return at.getOpcode() == Opcodes.ANEWARRAY
        || testsForNull(at)
        || isPlainlyNullable(program, at);
  }

  /** Whether the instruction that made a value leaves no doubt whether it can be null. */
  public static boolean isDeclared(Program program, Slot value) {
    AbstractInsnNode origin = value.origin();
    return origin != null
        && (value.isThis()
            || Instructions.isAllocation(origin.getOpcode())
            || (origin instanceof LdcInsnNode load && Instructions.literal(load) != null)
            || isPlainlyNullable(program, origin));
  }

  /**
   * Whether it gives the literal null, a constant null, or what a class in scope calls nullable.
   */
  private static boolean isPlainlyNullable(Program program, AbstractInsnNode at) {
    if (at instanceof FieldInsnNode read) {
      return Type.ofDescriptor(read.desc).isReference()
          && program
              .hierarchy()
              .known(Type.ofInternalName(read.owner))
              .filter(
                  owner ->
                      program.policy().governs(owner)
                          ? program.nullity().of(program.hierarchy().field(read.owner, read.name))
                              == 0
                          : isNullConstant(owner, read))
              .isPresent();
    } else if (at instanceof MethodInsnNode call) {
      return Instructions.method(call).signature().returnType().isReference()
          && program
              .hierarchy()
              .known(Type.ofInternalName(call.owner))
              .filter(program.policy()::governs)
              .map(
                  owner ->
                      program.target(
                          Instructions.method(call), null, Instructions.isDispatched(call)))
              .filter(target -> target.contract().nonNullResult() == 0)
              .isPresent();
    }
    return at.getOpcode() == Opcodes.ACONST_NULL;
  }

  private static boolean isNullConstant(ClassInfo owner, FieldInsnNode read) {
    FieldInfo field = owner.field(read.name);
    if (field == null || !field.isStatic() || !field.isFinal()) {
      return false;
    }
    List<AbstractInsnNode> code =
        owner.methods().stream()
            .filter(MethodInfo::isInitializer)
            .flatMap(method -> method.instructions().stream())
            .toList();
    return IntStream.range(1, code.size())
        .anyMatch(
            i ->
                code.get(i - 1).getOpcode() == Opcodes.ACONST_NULL
                    && code.get(i) instanceof FieldInsnNode write
                    && write.getOpcode() == Opcodes.PUTSTATIC
                    && write.owner.equals(read.owner)
                    && write.name.equals(read.name));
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
  public static boolean givesObject(EffectAnalysis analysis, Program.Target body) {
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
}
