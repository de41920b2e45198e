package dev.bml.verifier.effect;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.Bootstrap;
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

  /** Whether the code compares a parameter with null. */
  public static boolean isTestedForNull(Code code, int parameter) {
    return IntStream.range(0, code.size())
        .anyMatch(
            i ->
                code.isReachable(i)
                    && testsForNull(code.at(i))
                    && Origins.parameter(code, code.operands(i).get(0)) == parameter);
  }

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
      return (settled || !field.owner().equals(method.owner())) && program.nullity().of(field) > 0;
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

  /**
   * Whether the value can be the literal null, or comes from a class in scope, which declares its
   * nullity.
   */
  public static boolean isPlainlyNullable(Program program, Code code, Slot value) {
    AbstractInsnNode origin = value.origin();
    if (origin == null) {
      return Origins.parameter(code, value) < 0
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

  /**
   * For each parameter of a lambda: 1 if it is a reference that the body does not test for null,
   * else 0.
   */
  public static List<Integer> ofParameters(
      Codes codes, LambdaSite lambda, Program.@Nullable Target target) {
    List<Type> passed = lambda.instantiated().parameterTypes();
    Code body =
        target != null && target.method().isLambda() && target.method().hasCode()
            ? codes.of(target.method())
            : null;
    int captured = lambda.method().signature().parameterTypes().size() - passed.size();
    return IntStream.range(0, passed.size())
        .mapToObj(
            i ->
                passed.get(i).isReference()
                        && (body == null || !isTestedForNull(body, captured + i))
                    ? 1
                    : 0)
        .toList();
  }
}
