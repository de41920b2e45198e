package dev.bml.verifier;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.verifier.assembly.Analyses;
import dev.bml.verifier.assembly.Translator;
import dev.bml.verifier.cache.Cache;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.prove.MethodProver;
import dev.bml.verifier.prove.Strategy;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.run.Allowance;
import dev.bml.verifier.run.Boundary;
import dev.bml.verifier.run.Judge;
import dev.bml.verifier.run.Selection;
import dev.bml.verifier.run.SharingWarnings;
import dev.bml.verifier.run.Tasks;
import dev.bml.verifier.run.Workers;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each task of one class path its verdict. A run takes several passes if its classes differ
 * by Java release.
 */
final class Pass {
  private final Options options;
  private final Progress progress;
  private final Solver solver;
  private final @Nullable Cache cache;
  private final Set<Diagnostic> diagnostics;
  private final Set<String> outOfScope;
  private final Selection only;
  private final Selection includes;
  private final Selection excludes;

  /** It adds to the two sets. */
  Pass(
      Options options,
      Progress progress,
      Solver solver,
      @Nullable Cache cache,
      Set<Diagnostic> diagnostics,
      Set<String> outOfScope) {
    this.options = options;
    this.progress = progress;
    this.solver = solver;
    this.cache = cache;
    this.diagnostics = diagnostics;
    this.outOfScope = outOfScope;
    this.only = new Selection(options.only());
    this.includes = new Selection(options.includes());
    this.excludes = new Selection(options.excludes());
  }

  /** The strategy is made once the classes are read. */
  List<MethodResult> run(ClassPath path, Function<Strategy.Context, Strategy> strategies) {
    diagnostics.addAll(path.problems());
    Policy.Settings settings =
        new Policy.Settings(
            options.scope() == Options.Scope.ALL,
            options.overflow() == Options.Overflow.WRAP,
            options.strict(),
            options.trustedPackages());
    Hierarchy hierarchy = new Hierarchy(path, diagnostics::add);
    Analyses analyses = Analyses.of(Program.of(hierarchy, settings));
    Strategy.Context context =
        new Strategy.Context(path, hierarchy, analyses.codes(), settings, diagnostics::add);
    Strategy strategy = strategies.apply(context);
    List<Task> tasks = inShard(tasks(analyses));
    Boundary boundary = new Boundary(analyses.analysis());
    boundary.outOfScope().forEach(type -> outOfScope.add(type.name().replace('/', '.')));
    List<Task> beyond =
        boundary.tasks().stream()
            .filter(
                task -> isSelected(task) && isIncluded(task) && options.shard().holds(name(task)))
            .toList();
    if (tasks.isEmpty() && beyond.isEmpty()) {
      return List.of();
    }
    path.requireJdkForFoundClasses();
    diagnostics.addAll(SharingWarnings.of(analyses, tasks));

    Judge judge =
        new Judge(
            analyses,
            new Translator(analyses),
            strategy,
            options.budget(),
            options.followUps(),
            diagnostics::add);
    AtomicInteger done = new AtomicInteger();
    List<MethodResult> results =
        Workers.map(
            tasks,
            options.threads(),
            task -> {
              MethodResult result =
                  isIncluded(task)
                      ? judge(task, given -> judge.judge(task, given))
                      : judge.skipped(task);
              progress.finished(result, done.incrementAndGet(), tasks.size());
              return result;
            });
    List<MethodResult> failingBeyond = checkBoundary(analyses, boundary, beyond);
    // Dependencies are read on demand, so only now is it known which ones count.
    path.requireJdkForFoundClasses();
    // A contract without a body is no method that was verified; it is reported only when something
    // is wrong with it.
    return Stream.concat(
            IntStream.range(0, tasks.size())
                .filter(
                    i ->
                        tasks.get(i).kind() != Task.Kind.CONTRACT
                            || !results.get(i).verdict().passes())
                .mapToObj(results::get),
            failingBeyond.stream())
        .toList();
  }

  /**
   * The callers, stubs and dependencies that fail the gate. Those that pass are not verified, and
   * so not listed.
   */
  private List<MethodResult> checkBoundary(Analyses analyses, Boundary boundary, List<Task> tasks) {
    Judge thorough = boundaryJudge(analyses, true);
    Judge brief = boundaryJudge(analyses, false);
    List<MethodResult> results =
        Workers.map(
            tasks,
            options.threads(),
            task ->
                task.kind() == Task.Kind.CALLS && !options.checkCallers()
                    ? judge(task, given -> brief.judge(task, new Allowance(given)))
                    : judge(task, given -> thorough.judge(task, given)));
    List<MethodResult> failing = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      MethodResult result = results.get(i);
      if (Boundary.fails(tasks.get(i), result, options.checkCallers())) {
        failing.add(result);
        if (tasks.get(i).kind() == Task.Kind.REENTERED) {
          diagnostics.add(boundary.cause(tasks.get(i)));
        }
      } else if (tasks.get(i).kind() == Task.Kind.CALLS) {
        diagnostics.addAll(Boundary.warnings(result));
      }
    }
    return failing;
  }

  /** It reads no embedded proof. What can only give a warning is not checked thoroughly. */
  private Judge boundaryJudge(Analyses analyses, boolean thorough) {
    return new Judge(
        analyses,
        new Translator(analyses, !thorough),
        (task, translated, tactics) ->
            MethodProver.prove(translated, analyses.program().hierarchy(), tactics, thorough),
        thorough ? options.budget() : Math.min(options.budget(), Allowance.BUDGET),
        thorough && options.followUps(),
        // A class that is missing here is no fault in what is verified.
        error -> {});
  }

  private boolean isIncluded(Task task) {
    return (includes.isEmpty() || includes.matches(task)) && !excludes.matches(task);
  }

  private MethodResult judge(Task task, Function<Solver, MethodResult> with) {
    return cache == null ? with.apply(solver) : cache.judge(name(task), solver, with);
  }

  private List<Task> inShard(List<Task> tasks) {
    if (options.shard().count() > 1 && !tasks.isEmpty()) {
      diagnostics.add(options.shard().notice(tasks.size()));
    }
    return tasks.stream().filter(task -> options.shard().holds(name(task))).toList();
  }

  private static String name(Task task) {
    return task.type().name() + "." + task.method().name() + task.method().signature().descriptor();
  }

  private List<Task> tasks(Analyses analyses) {
    Tasks lister = new Tasks(analyses.analysis(), analyses.aliasing());

    List<Task> tasks = new ArrayList<>();
    for (ClassInfo type : analyses.program().hierarchy().inputs()) {
      try {
        lister.of(type).stream().filter(this::isSelected).forEach(tasks::add);
      } catch (MissingClassException | Unsupported e) {
        diagnostics.add(Diagnostic.error(type.location(), String.valueOf(e.getMessage())));
      } catch (BadInputException e) {
        diagnostics.add(e.diagnostic());
      }
    }
    return tasks;
  }

  private boolean isSelected(Task task) {
    return only.isEmpty() || only.matches(task);
  }
}
