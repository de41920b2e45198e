package dev.bml.verifier.run;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.effect.CalleeDemands;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * Where verified code meets other code: the classes that are out of scope, and the stubs in use.
 */
public final class Boundary {
  private final CalleeDemands demands;
  private final Program program;
  private final PointsTo pointsTo;

  public Boundary(EffectAnalysis analysis) {
    this.demands = new CalleeDemands(analysis);
    this.program = analysis.program();
    this.pointsTo = analysis.pointsTo();
  }

  /** The inputs that someone wrote, and that are not verified. */
  public List<ClassInfo> outOfScope() {
    return program.hierarchy().inputs().stream()
        .filter(
            type ->
                !type.is(Opcodes.ACC_SYNTHETIC | Opcodes.ACC_MODULE)
                    && !type.name().endsWith("package-info")
                    && !program.policy().governs(type))
        .toList();
  }

  /**
   * Their methods that call a specified one, the stubs that verified code calls, and the methods of
   * dependencies that run the inputs' code.
   */
  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (ClassInfo type : outOfScope()) {
      type.methods().stream()
          .filter(method -> !method.isLambda() && !method.is(Opcodes.ACC_SYNTHETIC))
          .filter(demands::mayBeBrokenBy)
          .forEach(method -> tasks.add(new Task(type, method, Task.Kind.CALLS)));
    }
    program.hierarchy().inputs().stream()
        .filter(program.policy()::governs)
        .flatMap(type -> type.methods().stream())
        .flatMap(method -> demands.callees(method.instructions()))
        .map(Program.Target::method)
        .filter(method -> method.owner().isStub() && !method.cases().isEmpty())
        .distinct()
        .forEach(method -> tasks.add(new Task(method.owner(), method, Task.Kind.STUB)));
    reentered().forEach(method -> tasks.add(new Task(method.owner(), method, Task.Kind.REENTERED)));
    return tasks;
  }

  /** A dependency was verified without the overrides and comparators that the inputs hand to it. */
  private Stream<MethodInfo> reentered() {
    if (program.hierarchy().atHand().stream().noneMatch(this::isVerifiedDependency)) {
      return Stream.empty();
    }
    return pointsTo.solution().bodies().stream()
        .filter(
            body -> isVerifiedDependency(body.method.owner()) && causes(body).findAny().isPresent())
        .map(Boundary::host)
        .filter(method -> program.policy().answersForItself(method))
        .distinct();
  }

  private boolean isVerifiedDependency(ClassInfo type) {
    return type.origin() == ClassInfo.Origin.DEPENDENCY && program.policy().governs(type);
  }

  /**
   * The places in the inputs because of which a dependency's code may do what it was not seen to.
   */
  private Stream<Place> causes(Body body) {
    Stream<Body> run =
        body.method.isInitializer() && !body.isReference()
            ? pointsTo.calls().reachedFrom(List.of(body), Set.of()).stream()
            : body.ops.stream().flatMap(this::runByTheJdk);
    Stream<Operation> sorted =
        body.ops.stream()
            .filter(pointsTo.nulls()::sortsIncomparable)
            .flatMap(call -> call.things(0).stream())
            .flatMap(thing -> thing.elements().stream())
            .flatMap(thing -> Stream.ofNullable(thing.site));
    return Stream.concat(
        run.filter(Boundary::isInput)
            .map(code -> code.isLambda() ? code.maker().place() : code.method.place()),
        sorted.filter(made -> isInput(made.body)).map(Operation::place));
  }

  private static boolean isInput(Body body) {
    return body.method.owner().origin() == ClassInfo.Origin.INPUT;
  }

  private Stream<Body> runByTheJdk(Operation call) {
    Program.Target target = call.target();
    // A function that is called directly was taken to do anything, but to demand nothing.
    boolean overridden =
        target != null
            && (target.method().isProtocol()
                || (target.contract().isJdk()
                    && !JdkFunctions.isFunction(target.method().owner().type())));
    return Stream.concat(
        pointsTo.calls().callBacks(call).stream(),
        call.callees.stream()
            .filter(
                callee ->
                    overridden
                        || (!callee.isLambda()
                            && !callee.method.cases().isEmpty()
                            && target != null
                            && target.contract().isJdk())));
  }

  private static MethodInfo host(Body body) {
    return body.isLambda() && !body.isReference() ? host(body.maker().body) : body.method;
  }

  /**
   * Whether a task beyond the inputs fails the gate. The overflows and nulls of a dependency are
   * left to its own verification, as they depend on its options and on all of its code.
   */
  public static boolean fails(Task task, MethodResult result, boolean checkCallers) {
    Stream<ProblemKind> kinds = result.problems().stream().map(Problem::kind);
    return switch (task.kind()) {
      case STUB -> kinds.anyMatch(ProblemKind.VACUOUS::equals);
      case REENTERED ->
          kinds.anyMatch(
              kind ->
                  kind != ProblemKind.OVERFLOW
                      && kind != ProblemKind.NULL_DEREFERENCE
                      && (kind != ProblemKind.NULLITY
                          || task.method().isInitializer()
                          || task.method().isConstructor()));
      default -> checkCallers && !result.verdict().passes();
    };
  }

  /** Names the code because of which a dependency's method was verified again. */
  public Diagnostic cause(Task task) {
    Place place =
        pointsTo.solution().bodies().stream()
            .filter(body -> host(body).equals(task.method()))
            .flatMap(this::causes)
            .findFirst()
            .orElseThrow();
    return new Diagnostic(
        Diagnostic.Severity.WARNING,
        place.file(),
        place.line(),
        0,
        0,
        "this can get to " + task.method() + ", which was verified without it and now fails");
  }

  /** What a failed task of the kind {@code CALLS} has to say, as warnings. */
  public static List<Diagnostic> warnings(MethodResult result) {
    return result.problems().stream()
        .map(
            problem -> {
              List<String> lines = new ArrayList<>();
              lines.add(
                  (problem.kind() == ProblemKind.UNSUPPORTED
                          ? "the calls of this method are not checked; "
                          : problem.open() ? "undecided: " : "")
                      + problem.message()
                      + " ["
                      + problem.kind().key()
                      + "]");
              Stream.ofNullable(problem.clause()).forEach(clause -> lines.add(clause.text()));
              lines.add(
                  "in    " + result.className() + "#" + result.method() + ", which has no JML");
              if (!problem.counterexample().isEmpty()) {
                lines.add(
                    problem.counterexample().entrySet().stream()
                        .map(value -> value.getKey() + " = " + value.getValue())
                        .collect(Collectors.joining(", ", "when  ", "")));
              }
              lines.add(
                  "help: --check-callers (in Maven, checkCallers) "
                      + (problem.open() || problem.kind() == ProblemKind.UNSUPPORTED
                          ? "tries harder, and fails on what is not proved"
                          : "makes this a failure"));
              return new Diagnostic(
                  Diagnostic.Severity.WARNING,
                  problem.place().file(),
                  problem.place().line(),
                  problem.place().column(),
                  0,
                  String.join("\n", lines));
            })
        .toList();
  }
}
