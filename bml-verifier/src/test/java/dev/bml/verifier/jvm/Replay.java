package dev.bml.verifier.jvm;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Signature;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Specification;
import dev.bml.attributes.Statement;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Runs on the JVM the values of each problem whose basis is a run. They must show its fault. */
public final class Replay {
  private static final Pattern UNSEEN = Pattern.compile("(accessible|set) ");
  private static final Pattern JDK_THROWS = Pattern.compile("this call of .* can throw (\\w+)");

  private final Path classes;
  private final MethodResult result;
  private final MethodNode code;
  private final List<SpecCase> cases;
  private final List<CodeSpec.Point> points;
  private final List<Clause> invariants;

  private Replay(Path classes, MethodResult result, MethodNode code, Specification spec) {
    Signature signature = new Signature(result.method(), result.descriptor());
    MethodSpec contract = spec == null ? null : spec.methods().get(signature);
    this.classes = classes;
    this.result = result;
    this.code = code;
    this.invariants =
        spec == null
            ? List.of()
            : spec.type().clauses().stream()
                .filter(each -> each.kind() == ClassSpec.ClauseKind.INVARIANT)
                .map(ClassSpec.TypeClause::clause)
                .toList();
    this.cases = contract == null ? List.of() : contract.cases();
    this.points =
        spec != null && spec.code().containsKey(signature)
            ? spec.code().get(signature).points()
            : List.of();
  }

  /** The run either shows the fault, or fails to, or cannot be judged; the last two say why. */
  public record Finding(Status status, String detail) {}

  /** How a replay ended. */
  public enum Status {
    SEEN,
    NOT_SEEN,
    UNDECIDED
  }

  /** Nothing, unless the method failed and is of the kind that can be replayed. */
  public static Optional<Replay> of(Path classes, MethodResult result) throws IOException {
    if (result.verdict() != Verdict.FAILED || result.method().startsWith("<")) {
      return Optional.empty();
    }
    Path path = classes.resolve(result.className().replace('.', '/') + ".class");
    ClassFile file = ClassFile.read(path.toString(), Files.readAllBytes(path));

    return file.node().methods.stream()
        .filter(code -> code.name.equals(result.method()) && code.desc.equals(result.descriptor()))
        .filter(code -> code.instructions.size() > 0)
        .findFirst()
        .map(code -> new Replay(classes, result, code, file.specification().orElse(null)));
  }

  public List<Problem> problems() {
    return result.problems().stream().filter(problem -> problem.basis() == Basis.RUN).toList();
  }

  /** Whether the monitor looks for the problem's fault. */
  private boolean isWatched(Problem problem) {
    String message = problem.message();
    return switch (problem.kind()) {
      case NULL_DEREFERENCE,
          ARRAY_INDEX,
          ARRAY_SIZE,
          ARRAY_STORE,
          CAST,
          DIVISION_BY_ZERO,
          OVERFLOW,
          ASSERTION ->
          true;
      case EXCEPTION -> !cases.isEmpty();
      case PRECONDITION -> JDK_THROWS.matcher(message).matches();
      case NULLITY -> message.contains("can return null");
      case INVARIANT ->
          !message.contains(" of ")
              && !message.contains(" is called")
              && invariants.stream().anyMatch(clause -> isAbout(problem, clause));
      case FRAME ->
          message.startsWith("this writes an element")
              && cases.stream()
                  .anyMatch(each -> problem.clause().span().equals(each.assignable().span()));
      case POSTCONDITION, EXCEPTIONAL_POSTCONDITION, UNDEFINED_SPEC ->
          clauses().anyMatch(clause -> isAbout(problem, clause));
      default -> false;
    };
  }

  private Stream<Clause> clauses() {
    return Stream.concat(
        cases.stream()
            .flatMap(
                each ->
                    Stream.of(
                            each.ensures().stream(),
                            each.signals().stream().map(SpecCase.Signals::clause),
                            each.premises().stream().map(SpecCase.Premise::clause))
                        .flatMap(Function.identity())),
        points.stream()
            .flatMap(
                at ->
                    at.statement() instanceof Statement.Assert check
                        ? Stream.of(check.clause())
                        : Stream.empty()));
  }

  public Finding run(Problem problem) throws ReflectiveOperationException {
    if (!isWatched(problem)) {
      return new Finding(
          Status.UNDECIDED, "the monitor does not look for this " + problem.kind().key());
    }
    if (problem.clause() != null && UNSEEN.matcher(problem.clause().text()).lookingAt()) {
      return new Finding(Status.UNDECIDED, "a run shows neither reads nor ghost state");
    }
    Sandbox jvm =
        new Sandbox(
            classes,
            (type, method) ->
                problem.kind() == ProblemKind.OVERFLOW && method.name.equals(code.name));
    for (int point = 0; point < points.size(); point++) {
      if (points.get(point).statement() instanceof Statement.Assert assertion
          && isAbout(problem, assertion.clause())) {
        Finding finding = watch(problem, point, assertion.clause().expr());
        if (finding.status() != Status.NOT_SEEN) {
          return finding;
        }
      }
    }
    Method method = jvm.method(result.className(), code.name, code.desc);
    Monitor.Observation seen;
    try {
      Literals literals = new Literals(jvm, problem.counterexample());
      List<Expr> broken =
          invariants.stream().filter(clause -> isAbout(problem, clause)).map(Clause::expr).toList();
      Object receiver = receiver(method, literals);
      Object[] arguments = arguments(method, literals);
      seen = new Monitor(jvm, method, cases, broken).call(receiver, arguments);
      if (seen.run() == null
          && seen.faults().isEmpty()
          && (inherits(method) || !seen.undecided().isEmpty())) {
        // The monitor knows no inherited case, and cannot evaluate every precondition.
        Monitor.Observation bare =
            new Monitor(jvm, method, List.of(), broken).call(receiver, arguments);
        seen =
            new Monitor.Observation(
                bare.faults(),
                bare.run(),
                problem.clause() == null ? bare.undecided() : "the contract is beyond the monitor");
      }
    } catch (Interpreter.Beyond e) {
      return new Finding(Status.UNDECIDED, e.getMessage());
    }
    Sandbox.Run run = seen.run();
    boolean gaveNull = run != null && run.thrown() == null && run.result() == null;
    Matcher misuse = JDK_THROWS.matcher(problem.message());
    boolean misused =
        misuse.matches()
            && run != null
            && run.thrown() != null
            && Stream.<Class<?>>iterate(
                    run.thrown().getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getSimpleName().equals(misuse.group(1)));
    if (misused
        || seen.faults().contains(problem.kind())
        || (problem.kind() == ProblemKind.NULLITY && gaveNull && !code.desc.endsWith("V"))) {
      return new Finding(Status.SEEN, "");
    } else if (!seen.undecided().isEmpty()) {
      return new Finding(Status.UNDECIDED, seen.undecided());
    }
    return new Finding(
        Status.NOT_SEEN,
        "with %s the JVM shows %s in %s".formatted(problem.counterexample(), seen.faults(), run));
  }

  private static boolean inherits(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return owner.getSuperclass() != Object.class || owner.getInterfaces().length > 0;
  }

  private static boolean isAbout(Problem problem, Clause clause) {
    return problem.clause() != null
        && Stream.concat(Stream.of(clause.span()), clause.conjuncts().stream())
            .anyMatch(problem.clause().span()::equals);
  }

  /** Evaluates an assertion whenever the run passes its point. */
  private Finding watch(Problem problem, int point, Expr formula)
      throws ReflectiveOperationException {

    Sandbox jvm = new Sandbox(classes, (type, method) -> false);
    jvm.splice(
        (type, method) -> {
          if (type.equals(result.className())
              && method.name.equals(code.name)
              && method.desc.equals(code.desc)) {
            Assertions.splice(method, points, point, formula);
          }
        });
    Method method = jvm.method(result.className(), code.name, code.desc);
    List<Finding> passes = new ArrayList<>();
    try {
      Literals literals = new Literals(jvm, problem.counterexample());
      Object receiver = receiver(method, literals);
      Object[] arguments = arguments(method, literals);
      Interpreter interpreter = new Interpreter(receiver, arguments);
      jvm.listen(locals -> passes.add(pass(problem, () -> interpreter.holdsWith(locals, formula))));
      jvm.run(method, receiver, arguments);
    } catch (Interpreter.Beyond e) {
      return new Finding(Status.UNDECIDED, e.getMessage());
    }
    return passes.stream()
        .filter(pass -> pass.status() != Status.NOT_SEEN)
        .findFirst()
        .orElse(new Finding(Status.NOT_SEEN, ""));
  }

  private static Finding pass(Problem problem, Supplier<Boolean> holds) {
    boolean seen;
    try {
      seen = !holds.get() && problem.kind() == ProblemKind.ASSERTION;
    } catch (Interpreter.Undefined e) {
      seen = problem.kind() == ProblemKind.UNDEFINED_SPEC;
    } catch (Interpreter.Beyond e) {
      return new Finding(Status.UNDECIDED, e.getMessage());
    }
    return new Finding(seen ? Status.SEEN : Status.NOT_SEEN, "");
  }

  private Object receiver(Method method, Literals literals) throws ReflectiveOperationException {
    return (code.access & Opcodes.ACC_STATIC) != 0
        ? null
        : literals.read("this", method.getDeclaringClass());
  }

  /** Also sets the static fields, which come after the parameters. */
  private Object[] arguments(Method method, Literals literals) throws ReflectiveOperationException {
    List<String> names =
        code.localVariables.stream()
            .filter(local -> !local.name.equals("this"))
            .sorted(Comparator.comparingInt(local -> local.index))
            .map(local -> local.name)
            .toList();
    Object[] arguments = new Object[method.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = literals.read(names.get(i), method.getGenericParameterTypes()[i]);
    }
    for (Class<?> owner : method.getDeclaringClass().getNestHost().getNestMembers()) {
      literals.setStatics(owner);
    }
    return arguments;
  }
}
