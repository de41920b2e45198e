package dev.bml.verifier.run;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.effect.CalleeDemands;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.support.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;

/**
 * Where verified code meets other code: the classes that are out of scope, and the stubs in use.
 */
public final class Boundary {
  private final CalleeDemands demands;
  private final Program program;
  private final Lazy<Dependencies> dependencies;

  public Boundary(EffectAnalysis analysis) {
    this.demands = new CalleeDemands(analysis);
    this.program = analysis.program();
    this.dependencies = new Lazy<>(() -> new Dependencies(analysis));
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
    dependencies
        .get()
        .causes()
        .keySet()
        .forEach(method -> tasks.add(new Task(method.owner(), method, Task.Kind.REENTERED)));
    return tasks;
  }

  /**
   * Whether a task beyond the inputs fails the gate. The overflows of a dependency depend on its
   * own options.
   */
  public static boolean fails(Task task, MethodResult result, boolean checkCallers) {
    Stream<ProblemKind> kinds = result.problems().stream().map(Problem::kind);
    return switch (task.kind()) {
      case STUB -> kinds.anyMatch(ProblemKind.VACUOUS::equals);
      case REENTERED -> !kinds.allMatch(ProblemKind.OVERFLOW::equals);
      default -> checkCallers && !result.verdict().passes();
    };
  }

  /** Names the code because of which a dependency's method was verified again. */
  public Diagnostic cause(Task task) {
    Place place = Objects.requireNonNull(dependencies.get().causes().get(task.method()));
    return new Diagnostic(
        Diagnostic.Severity.WARNING,
        place.file(),
        place.line(),
        0,
        0,
        "the dependency's method "
            + task.method()
            + " was verified without this code, and fails with it");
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
