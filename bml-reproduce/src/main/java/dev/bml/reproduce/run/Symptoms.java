package dev.bml.reproduce.run;

import dev.bml.attributes.Expr;
import dev.bml.attributes.SpecCase;
import dev.bml.reproduce.input.Target;
import dev.bml.reproduce.job.Goal;
import dev.bml.runtime.ContractViolation;
import dev.bml.runtime.support.Overflow;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.result.ProblemKind;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Decides whether a run shows a problem: the same kind, and the same clause or line. */
public final class Symptoms {
  private static final Map<ProblemKind, Class<? extends Throwable>> IMPLICIT =
      Map.of(
          ProblemKind.NULL_DEREFERENCE, NullPointerException.class,
          ProblemKind.ARRAY_INDEX, ArrayIndexOutOfBoundsException.class,
          ProblemKind.ARRAY_SIZE, NegativeArraySizeException.class,
          ProblemKind.ARRAY_STORE, ArrayStoreException.class,
          ProblemKind.CAST, ClassCastException.class,
          ProblemKind.DIVISION_BY_ZERO, ArithmeticException.class,
          ProblemKind.ASSERTION, AssertionError.class);

  private static final Pattern OPERATION = Pattern.compile("this (.*) can overflow.*");
  private static final Pattern THROWN = Pattern.compile(".* can throw (\\w+)");

  private static final Pattern UNSET =
      Pattern.compile("(?:the field|can read) (\\S+) (?:is declared|before static)");

  private final Target target;

  public Symptoms(Target target) {
    this.target = target;
  }

  /** Null if the run does not show it. */
  public @Nullable Sighting of(Goal goal, Run.Ended run) {
    return goal instanceof Goal.Reported problem
        ? reported(problem, run)
        : anyFault((Goal.AnyFault) goal, run);
  }

  private @Nullable Sighting anyFault(Goal.AnyFault goal, Run.Ended run) {
    ContractViolation violation = run.violation();
    Throwable raised = run.raised();
    if (!Collections.disjoint(goal.excused(), run.entered())) {
      return null;
    } else if (violation != null) {
      boolean own =
          violation.fault() == ContractViolation.Fault.METHOD
              ? target.isNamedBy(violation)
              : caller(violation).filter(target::runsIn).isPresent();
      return own ? new Sighting(violation, null) : null;
    }
    return raised != null && isImplicit(raised) && isHeldAgainst(raised, run)
        ? new Sighting(raised, null)
        : null;
  }

  private @Nullable Sighting reported(Goal.Reported problem, Run.Ended run) {
    ContractViolation violation = run.violation();
    // A violation that the code catches would let a test pass.
    if (violation != null && !(run.thrown() instanceof ContractViolation)) {
      return null;
    }
    Throwable raised = run.raised();
    if (raised != null && throwsIt(problem, raised) && isHeldAgainst(raised, run)) {
      return new Sighting(raised, null);
    } else if (violation != null) {
      return violates(problem, violation) ? new Sighting(violation, null) : null;
    }
    return run.broken().stream()
        .filter(
            each ->
                !isAtCall(problem)
                    && sameClause(problem, each.violation())
                    && sameExit(problem, raised))
        .findFirst()
        .map(each -> new Sighting(each.violation(), each.subject()))
        .orElse(null);
  }

  private boolean violates(Goal.Reported problem, ContractViolation violation) {
    if (violation.fault() == ContractViolation.Fault.CALLER) {
      return atCall(problem, violation);
    } else if (!violation.kind().equals(problem.kind().key())) {
      return false;
    }
    String message = String.valueOf(violation.getMessage()).lines().findFirst().orElse("");
    // An abstract method's contract is checked in the classes below.
    boolean own = target.isNamedBy(violation) || !target.method().hasCode();
    return switch (problem.kind()) {
      case OVERFLOW ->
          own
              && violation.line() == problem.line()
              && message.contains(
                  OPERATION.matcher(problem.message()).replaceFirst("this $1 overflows"));
      case NULLITY -> own && sameNull(problem, violation, message);
      case INVARIANT, CONSTRAINT ->
          own
              && sameClause(problem, violation)
              && !isAtCall(problem)
              && sameExit(problem, violation.getCause());
      case TERMINATION ->
          own
              && sameClause(problem, violation)
              && message.contains("negative") == problem.message().contains("negative");
      case EXCEPTION ->
          own
              && sameClause(problem, violation)
              && !isImplicit(Objects.requireNonNullElse(violation.getCause(), violation));
      default -> own && sameClause(problem, violation);
    };
  }

  private static boolean sameNull(
      Goal.Reported problem, ContractViolation violation, String message) {
    if (message.contains(" returns null ")) {
      return problem.message().contains("return null") || problem.message().contains("the result ");
    }
    boolean sameField =
        violation.values().keySet().stream()
            .anyMatch(field -> List.of(problem.message().split("[ ,]", -1)).contains(field));
    return sameField
        && (message.contains(" stores null ")
            ? violation.line() == problem.line()
            : !isAtCall(problem));
  }

  /** The check at a callee's entry has failed. */
  private boolean atCall(Goal.Reported problem, ContractViolation violation) {
    if (Stream.of(violation.getStackTrace()).skip(1).noneMatch(frame -> isAt(problem, frame))) {
      return false;
    } else if (problem.kind() == ProblemKind.INVARIANT) {
      return violation.kind().equals(problem.kind().key())
          && (problem.clause() == null || (isAtCall(problem) && sameClause(problem, violation)));
    } else if (caller(violation).filter(frame -> isAt(problem, frame)).isEmpty()) {
      return false;
    } else if (violation.kind().equals(ProblemKind.NULLITY.key())) {
      return problem.kind() == ProblemKind.NULLITY
          ? !problem.message().contains("return null")
          : problem.kind() == ProblemKind.PRECONDITION
              && problem.message().contains("null element");
    }
    Goal.Clause clause = problem.clause();
    // With several cases, the check names the disjunction of their preconditions.
    return problem.kind() == ProblemKind.PRECONDITION
        && violation.kind().equals(problem.kind().key())
        && (clause == null
            || sameClause(problem, violation)
            || (violation.clause().contains(" || ")
                && violation
                    .clause()
                    .contains(clause.text().substring(clause.text().indexOf(' ') + 1))));
  }

  /** The problems that need no check to show: the JVM or the JDK throws. */
  private boolean throwsIt(Goal.Reported problem, Throwable raised) {
    StackTraceElement[] stack = stackOf(raised);
    if (Stream.of(stack).skip(1).anyMatch(frame -> isAt(problem, frame))
        && failsInCallee(problem, raised)) {
      return true;
    } else if (Stream.of(stack)
        .filter(frame -> !isJdk(frame))
        .findFirst()
        .filter(frame -> isAt(problem, frame))
        .isEmpty()) {
      return false;
    }
    boolean inJdk = isJdk(stack[0]);
    Matcher named = THROWN.matcher(problem.message());
    return switch (problem.kind()) {
      case PRECONDITION ->
          inJdk && (!named.matches() || isNamed(raised.getClass(), named.group(1)));
      case NULLITY ->
          inJdk
              && raised instanceof NullPointerException
              && problem.message().contains("parameter");
      // No check holds an error against the contract.
      case EXCEPTION -> raised instanceof Error && !inJdk;
      case ASSERTION -> problem.clause() == null && raised.getClass() == AssertionError.class;
      // The JDK's frames are on top where it runs a method reference.
      default ->
          raised.getClass() == IMPLICIT.get(problem.kind())
              && (!inJdk
                  || target.hasLambdas()
                  || stack[0].getMethodName().equals("requireNonNull"));
    };
  }

  /** The call at the problem's line runs code that trips over just what the problem names. */
  private boolean failsInCallee(Goal.Reported problem, Throwable raised) {
    StackTraceElement top = stackOf(raised)[0];
    if (problem.isAboutSubclass()) {
      return raised instanceof RuntimeException
          && Stream.of(stackOf(raised))
              .takeWhile(frame -> !isAt(problem, frame))
              .anyMatch(
                  frame ->
                      problem
                          .message()
                          .contains(
                              " before "
                                  + frame
                                      .getClassName()
                                      .substring(frame.getClassName().lastIndexOf('.') + 1)
                                      .replace('$', '.')
                                  + " has set"));
    } else if (problem.kind() != ProblemKind.NULLITY
        || raised.getClass() != NullPointerException.class) {
      return false;
    }
    Matcher unset = UNSET.matcher(problem.message());
    return unset.find()
        ? String.valueOf(raised.getMessage()).endsWith("." + unset.group(1) + "\" is null")
        : problem.message().contains("to this lambda") && target.runsIn(top);
  }

  private static boolean isNamed(@Nullable Class<?> type, String name) {
    return type != null
        && (type.getSimpleName().equals(name) || isNamed(type.getSuperclass(), name));
  }

  /** Whether the JVM has thrown it at one of the method's own instructions. */
  private boolean isImplicit(Throwable raised) {
    StackTraceElement[] stack = stackOf(raised);
    String name = raised.getClass().getName().replace('.', '/');
    return IMPLICIT.containsValue(raised.getClass())
        && stack.length > 0
        && target.runsIn(stack[0])
        && (raised instanceof AssertionError
            ? instructions()
                .anyMatch(
                    at ->
                        at instanceof FieldInsnNode flag && flag.name.equals("$assertionsDisabled"))
            : instructions()
                .noneMatch(
                    at -> at.getOpcode() == Opcodes.NEW && ((TypeInsnNode) at).desc.equals(name)));
  }

  private Stream<AbstractInsnNode> instructions() {
    return target.bodies().stream().flatMap(body -> body.instructions().stream());
  }

  /** An exception that a case names is a fault only if the check of the cases has refused it. */
  private boolean isHeldAgainst(Throwable raised, Run.Ended run) {
    boolean named =
        target.contract().cases().stream()
            .map(Contract.Case::spec)
            .flatMap(
                spec ->
                    Stream.concat(
                        spec.signalsOnly().written()
                            ? spec.signalsOnly().types().stream()
                            : Stream.of(),
                        spec.signals().stream()
                            .filter(each -> !each.clause().expr().equals(Expr.BooleanLiteral.FALSE))
                            .map(SpecCase.Signals::type)))
            .anyMatch(type -> target.loader().classOf(type.descriptor()).isInstance(raised));
    return !named
        || (run.violation() != null && run.violation().kind().equals(ProblemKind.EXCEPTION.key()));
  }

  /** The user's frame that has made the call. The JDK and bridges only pass it on. */
  private Optional<StackTraceElement> caller(ContractViolation violation) {
    StackTraceElement[] stack = violation.getStackTrace();
    return Stream.of(stack)
        .skip(1)
        .filter(frame -> !isJdk(frame))
        .dropWhile(
            frame ->
                !target.runsIn(frame)
                    && frame.getMethodName().equals(stack[0].getMethodName())
                    && frame.getClassName().equals(stack[0].getClassName()))
        .findFirst();
  }

  private boolean isAt(Goal.Reported problem, StackTraceElement frame) {
    return frame.getLineNumber() == problem.line() && target.runsIn(frame);
  }

  /**
   * Without the frames of a check that stands in for an instruction, as one does for a division.
   */
  static StackTraceElement[] stackOf(Throwable raised) {
    return Stream.of(raised.getStackTrace())
        .dropWhile(frame -> frame.getClassName().equals(Overflow.class.getName()))
        .toArray(StackTraceElement[]::new);
  }

  static boolean isJdk(StackTraceElement frame) {
    return frame.getModuleName() != null;
  }

  private static boolean isAtCall(Goal.Reported problem) {
    return problem.message().contains(" is called");
  }

  private static boolean sameExit(Goal.Reported problem, @Nullable Throwable raised) {
    return problem.anyExit() || problem.message().contains(" throws") == (raised != null);
  }

  private static boolean sameClause(Goal.Reported problem, ContractViolation violation) {
    return problem.clause() != null
        && problem.clause().is(violation.file(), violation.line(), violation.clause());
  }
}
