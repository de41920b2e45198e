package dev.bml.verifier.run;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Modifier;
import dev.bml.verifier.assembly.Analyses;
import dev.bml.verifier.assembly.Translator;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.prove.MethodProver;
import dev.bml.verifier.prove.Strategy;
import dev.bml.verifier.prove.Tactics;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Verdict;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.support.Unsupported;
import dev.bml.verifier.translate.Translation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives one task its verdict. */
public final class Judge {
  private static final Set<Assumption.Kind> ESCAPE_HATCHES =
      Set.of(
          Assumption.Kind.ASSUME,
          Assumption.Kind.AXIOM,
          Assumption.Kind.SKIPESC,
          Assumption.Kind.WRAPPING_ARITHMETIC,
          Assumption.Kind.MODEL_CONTRACT,
          Assumption.Kind.SHARED_PART);

  private final Program program;
  private final Translator translator;
  private final Strategy strategy;
  private final long budget;
  private final boolean findsFollowUps;
  private final Consumer<Diagnostic> errors;

  public Judge(
      Analyses analyses,
      Translator translator,
      Strategy strategy,
      long budget,
      boolean findsFollowUps,
      Consumer<Diagnostic> errors) {
    this.strategy = strategy;
    this.program = analyses.program();
    this.translator = translator;
    this.budget = budget;
    this.findsFollowUps = findsFollowUps;
    this.errors = errors;
  }

  /** A method that the options leave out. */
  public MethodResult skipped(Task task) {
    return result(task, Verdict.SKIPPED, List.of(), List.of(), List.of(), System.nanoTime());
  }

  public MethodResult judge(Task task, Solver solver) {
    long start = System.nanoTime();
    MethodInfo method = task.method();
    if (method.has(Modifier.SKIP)) {
      return concluded(
          task,
          Verdict.SKIPPED,
          List.of(),
          List.of(new Assumption(Assumption.Kind.SKIPESC, method.toString(), place(task))),
          List.of(),
          start);
    }
    try {
      if (method.owner().isJdk() && task.isInherited()) {
        throw new Unsupported(
            "a contract for "
                + method
                + ", which is inherited from the JDK: override it and call super");
      }
      Translation translated = translator.translate(task, Set.of());
      Tactics tactics = new Tactics(solver, budget);
      MethodProver.Outcome outcome = strategy.prove(task, translated, tactics);
      FollowUps followUps =
          !findsFollowUps
              ? FollowUps.omitted(outcome)
              : FollowUps.of(
                  outcome,
                  failed -> {
                    tactics.refill();
                    return MethodProver.prove(
                        translator.translate(task, failed), program.hierarchy(), tactics);
                  });
      Verdict verdict =
          outcome.problems().isEmpty()
              ? Verdict.VERIFIED
              : outcome.problems().stream().allMatch(Problem::open)
                  ? Verdict.UNKNOWN
                  : Verdict.FAILED;
      List<String> inferred =
          Stream.concat(
                  translated.derived().stream(), outcome.inferred().stream().map(Candidate::text))
              .filter(text -> !text.isEmpty())
              .distinct()
              .toList();
      return concluded(task, verdict, outcome.problems(), translated.assumptions(), inferred, start)
          .withFollowUps(followUps.problems(), followUps.search());
    } catch (Unsupported e) {
      return unsupported(
          task,
          "not supported: " + e.getMessage(),
          "rewrite it, or leave the method out with /*@ skipesc @*/",
          start);
    } catch (MissingClassException e) {
      errors.accept(Diagnostic.error(task.type().location(), String.valueOf(e.getMessage())));
      return unsupported(task, String.valueOf(e.getMessage()), "", start);
    } catch (BadInputException e) {
      errors.accept(e.diagnostic());
      return unsupported(task, e.diagnostic().file() + ": " + e.getMessage(), "", start);
    } catch (RuntimeException | StackOverflowError e) {
      // One method must not cost the whole report, and its verdict does not pass.
      return unsupported(
          task,
          "a fault in the verifier: "
              + e
              + " at "
              + Arrays.stream(e.getStackTrace())
                  .filter(frame -> frame.getClassName().startsWith("dev.bml"))
                  .limit(3)
                  .toList(),
          "please report this, with the class file",
          start);
    }
  }

  private MethodResult concluded(
      Task task,
      Verdict verdict,
      List<Problem> problems,
      List<Assumption> assumptions,
      List<String> inferred,
      long start) {
    List<Problem> refused =
        assumptions.stream()
            .filter(
                assumption ->
                    program.policy().isStrict()
                        && task.kind() != Task.Kind.STUB
                        && task.kind() != Task.Kind.CALLS
                        && task.kind() != Task.Kind.REENTERED
                        && ESCAPE_HATCHES.contains(assumption.kind()))
            .map(
                assumption ->
                    problem(
                        ProblemKind.ESCAPE_HATCH,
                        assumption.place(),
                        "the strict policy refuses this "
                            + assumption.kind().key().replace('-', ' ')
                            + ": "
                            + assumption.subject(),
                        "prove the method without it, or verify without the strict option"))
            .toList();
    return result(
        task,
        refused.isEmpty() ? verdict : Verdict.FAILED,
        Stream.concat(problems.stream(), refused.stream()).toList(),
        assumptions,
        inferred,
        start);
  }

  private static MethodResult unsupported(Task task, String message, String help, long start) {
    return result(
        task,
        Verdict.UNSUPPORTED,
        List.of(problem(ProblemKind.UNSUPPORTED, place(task), message, help)),
        List.of(),
        List.of(),
        start);
  }

  private static Problem problem(ProblemKind kind, Place place, String message, String help) {
    return new Problem(kind, place, message, null, false, Map.of(), List.of(), List.of(), help);
  }

  private static Place place(Task task) {
    return task.isInherited()
        ? Place.ofLine(task.type().sourceFile(), task.type().line())
        : task.method().place();
  }

  private static MethodResult result(
      Task task,
      Verdict verdict,
      List<Problem> problems,
      List<Assumption> assumptions,
      List<String> inferred,
      long start) {
    MethodInfo method = task.method();
    return new MethodResult(
        task.type().name().replace('/', '.'),
        task.name(),
        method.signature().descriptor(),
        task.type().sourceFile(),
        task.isInherited() ? task.type().line() : method.line(),
        verdict,
        problems,
        assumptions,
        inferred,
        (System.nanoTime() - start) / 1_000_000,
        false);
  }
}
