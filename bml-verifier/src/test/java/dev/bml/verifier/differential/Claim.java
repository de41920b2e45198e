package dev.bml.verifier.differential;

import dev.bml.verifier.differential.Generator.Program;
import dev.bml.verifier.jvm.Sandbox;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Verdict;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * A contract for a generated method, of which a run has shown whether it holds.
 *
 * @param broken the kinds of problem of which one must be reported; none if the contract is true
 */
record Claim(Program program, String contract, Set<ProblemKind> broken) {
  private static final String THROWN =
      "signals_only ArithmeticException, ArrayIndexOutOfBoundsException, NullPointerException,"
          + " NegativeArraySizeException, IllegalArgumentException;";
  private static final Set<ProblemKind> UNEXPECTED_EXCEPTION =
      Set.of(
          ProblemKind.EXCEPTION,
          ProblemKind.DIVISION_BY_ZERO,
          ProblemKind.ARRAY_INDEX,
          ProblemKind.ARRAY_SIZE,
          ProblemKind.NULL_DEREFERENCE);

  /**
   * Runs the method once. The false claim denies just that run's outcome, so it is proved only if
   * the verifier's model leaves out what the JVM did. The true one allows nothing else.
   */
  static List<Claim> observe(
      Program program, Sandbox jvm, Method method, Inputs inputs, Random random)
      throws ReflectiveOperationException {
    List<String> names = List.copyOf(program.parameters().keySet());
    Object[] arguments = inputs.arguments(method, names);
    Field total = jvm.loadClass("Plain").getField("total");
    total.set(null, inputs.value(long.class));
    Facts before = new Facts(random.nextBoolean());
    Facts after = new Facts(false);
    for (int i = 0; i < arguments.length; i++) {
      before.add(names.get(i), arguments[i]);
      if (!Facts.isPrimitive(arguments[i])) {
        after.add(names.get(i), arguments[i]);
      }
    }
    boolean usesStatic = program.body().contains(Terms.STATIC_FIELD);
    if (usesStatic) {
      before.add(Terms.STATIC_FIELD, total.get(null));
    }
    String requires = "requires " + before.conjunction() + ";\n  ";
    Sandbox.Run run = jvm.run(method, null, arguments);
    if (usesStatic) {
      after.add(Terms.STATIC_FIELD, total.get(null));
    }
    String normal = "normal_behavior " + requires;
    String any = "behavior " + requires + THROWN;
    if (run.overflowed()) {
      return List.of(new Claim(program, any, Set.of(ProblemKind.OVERFLOW)));
    } else if (run.thrown() == null) {
      after.add("\\result", run.result());
      String outcome = after.conjunction();
      return List.of(
          new Claim(program, normal + "ensures " + outcome + ";", Set.of()),
          new Claim(
              program, normal + "ensures !(" + outcome + ");", Set.of(ProblemKind.POSTCONDITION)));
    }
    String outcome =
        "e instanceof " + run.thrown().getClass().getSimpleName() + " && " + after.conjunction();
    String signals = any + " signals (RuntimeException e) ";
    return List.of(
        new Claim(program, signals + outcome + "; ensures false;", Set.of()),
        random.nextBoolean()
            ? new Claim(program, normal, UNEXPECTED_EXCEPTION)
            : new Claim(
                program,
                signals + "!(" + outcome + ");",
                Set.of(ProblemKind.EXCEPTIONAL_POSTCONDITION)));
  }

  boolean isTrue() {
    return broken.isEmpty();
  }

  String declaration(String name) {
    return "/*@ " + contract + " @*/\n" + program.declaration(name);
  }

  boolean agreesWith(MethodResult result) {
    return isTrue()
        ? result.verdict() == Verdict.VERIFIED
        : result.problems().stream().anyMatch(problem -> broken.contains(problem.kind()));
  }
}
