package dev.bml.verifier;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.verifier.cache.Cache;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.proof.ProofChecker;
import dev.bml.verifier.prove.Strategy;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.run.Boundary;
import dev.bml.verifier.run.Judge;
import dev.bml.verifier.run.Selection;
import dev.bml.verifier.run.Tasks;
import dev.bml.verifier.run.Workers;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.solver.SolverPool;
import dev.bml.verifier.translate.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves class files against their BML. It needs no source, and never loads or runs the classes.
 */
public final class Verifier {
  private final Options options;
  private final Progress progress;
  private final Set<Diagnostic> diagnostics = Collections.synchronizedSet(new LinkedHashSet<>());
  private final List<MethodResult> methods = new ArrayList<>();

  private final Set<String> outOfScope = new TreeSet<>();
  private final Selection includes;
  private final Selection excludes;
  private final Solver solver;
  private @Nullable Cache cache;

  /** Null for a plain verification, the only kind of run whose report may be cached. */
  private final @Nullable Function<Strategy.Context, Strategy> special;

  private Verifier(
      Options options,
      Progress progress,
      Solver solver,
      @Nullable Function<Strategy.Context, Strategy> special) {
    this.special = special;
    this.solver = solver;
    this.options = options;
    this.progress = progress;
    this.includes = new Selection(options.includes());
    this.excludes = new Selection(options.excludes());
  }

  /** Bad input ends up in the report's diagnostics. The methods are in a fixed order. */
  public static Report verify(Options options, Progress progress) {
    try (SolverPool solvers = new SolverPool()) {
      if (options.cache().isEmpty()) {
        solvers.warmUp();
      }
      return verify(options, progress, solvers);
    }
  }

  /** The same with a given solver, which is left open. */
  public static Report verify(Options options, Progress progress, Solver solver) {
    return new Verifier(options, progress, solver, null).run();
  }

  /** A run in which every method that is translated goes to this strategy. */
  static Report verifyWith(
      Options options, Progress progress, Function<Strategy.Context, Strategy> strategy) {
    try (SolverPool solvers = new SolverPool()) {
      return new Verifier(options, progress, solvers, strategy).run();
    }
  }

  private Report run() {
    try (ClassPath path =
        ClassPath.open(
            options.inputs(),
            options.classPath(),
            resource -> Optional.empty(),
            options.jdk().orElse(null))) {
      cache = openCache(path);
      Optional<Report> earlier =
          cache == null || special != null ? Optional.empty() : cache.report();
      if (earlier.isPresent()) {
        return earlier.get();
      }
      List<MethodResult> base = verify(path);
      methods.addAll(base);
      for (int release : path.releases()) {
        // Any class may depend on a versioned one, so all are verified again, and what differs is
        // reported.
        ClassPath versioned = path.forRelease(release);
        Set<List<Object>> known =
            methods.stream().map(Verifier::essence).collect(Collectors.toSet());
        verify(versioned).stream()
            .filter(
                result ->
                    versioned.versionedClasses().contains(result.className().replace('.', '/'))
                        || !known.contains(essence(result)))
            .forEach(methods::add);
      }
    } catch (BadInputException e) {
      diagnostics.add(e.diagnostic());
    }

    if (cache != null) {
      diagnostics.addAll(special == null ? cache.save(report()) : cache.saveAnswers());
    }
    return report();
  }

  private @Nullable Cache openCache(ClassPath path) {
    Path folder = options.cache().orElse(null);
    try {
      return folder == null ? null : new Cache(folder, path.locations(), options.settings());
    } catch (IOException e) {
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              String.valueOf(folder),
              0,
              0,
              0,
              "the cache is not used, because an input cannot be read: " + e.getMessage()));
      return null;
    }
  }

  private Report report() {
    return new Report(
        diagnostics.stream()
            .sorted(
                Comparator.comparing(Diagnostic::file)
                    .thenComparingInt(Diagnostic::line)
                    .thenComparing(Diagnostic::message))
            .toList(),
        methods,
        List.copyOf(outOfScope));
  }

  private static List<Object> essence(MethodResult result) {
    return List.of(result.className(), result.method(), result.descriptor(), result.verdict());
  }

  /**
   * A class runs on every Java from its own release on. Where the JDK's type hierarchy differs
   * between that release and the JDK at hand, a method must pass with both.
   */
  private List<MethodResult> verify(ClassPath path) {
    List<MethodResult> results = new ArrayList<>(verifyOnce(path));
    ClassPath.OnOldestJava oldest = results.isEmpty() ? null : path.onOldestJava().orElse(null);
    if (oldest == null) {
      return results;
    }
    for (MethodResult there : verifyOnce(oldest.path())) {
      if (!there.verdict().passes()
          && results.stream()
              .noneMatch(here -> isSameMethod(here, there) && !here.verdict().passes())) {
        results.removeIf(here -> isSameMethod(here, there));
        results.add(there);
        diagnostics.add(
            new Diagnostic(
                Diagnostic.Severity.WARNING,
                there.file(),
                0,
                0,
                0,
                there.className()
                    + "."
                    + there.method()
                    + " is not verified for Java "
                    + oldest.release()
                    + ", which it is compiled for: a class of the JDK has other supertypes there"));
      }
    }
    return results;
  }

  private static boolean isSameMethod(MethodResult a, MethodResult b) {
    return a.className().equals(b.className())
        && a.method().equals(b.method())
        && a.descriptor().equals(b.descriptor());
  }

  private List<MethodResult> verifyOnce(ClassPath path) {
    diagnostics.addAll(path.problems());
    Policy.Settings settings =
        new Policy.Settings(
            options.scope() == Options.Scope.ALL,
            options.overflow() == Options.Overflow.WRAP,
            options.strict(),
            options.trustedPackages());
    Analysis analysis = new Analysis(Program.of(new Hierarchy(path, diagnostics::add), settings));
    Strategy.Context context = new Strategy.Context(path, analysis, settings, diagnostics::add);
    Strategy strategy = special == null ? new ProofChecker(context) : special.apply(context);
    List<Task> tasks = inShard(tasks(analysis));
    if (tasks.isEmpty()) {
      return checkBoundary(analysis);
    }
    path.requireJdkForFoundClasses();

    Judge judge = new Judge(analysis, strategy, options.budget(), diagnostics::add);
    AtomicInteger done = new AtomicInteger();
    List<MethodResult> results =
        Workers.map(
            tasks,
            options.threads(),
            task -> {
              MethodResult result = isIncluded(task) ? judge(judge, task) : judge.skipped(task);
              progress.finished(result, done.incrementAndGet(), tasks.size());
              return result;
            });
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
            checkBoundary(analysis).stream())
        .toList();
  }

  /**
   * The callers and stubs that fail the gate. Those that pass are not verified, and so not listed.
   */
  private List<MethodResult> checkBoundary(Analysis analysis) {
    Boundary boundary = new Boundary(analysis);
    boundary.outOfScope().forEach(type -> outOfScope.add(type.name().replace('/', '.')));
    Selection only = new Selection(options.only());
    List<Task> tasks =
        boundary.tasks().stream()
            .filter(
                task ->
                    (only.isEmpty() || only.matches(task))
                        && isIncluded(task)
                        && options.shard().holds(name(task)))
            .toList();
    // A class that is missing here is no fault in what is verified.
    Judge judge = new Judge(analysis, options.budget(), error -> {});
    List<MethodResult> results = Workers.map(tasks, options.threads(), task -> judge(judge, task));
    List<MethodResult> failing = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      MethodResult result = results.get(i);
      if (tasks.get(i).kind() == Task.Kind.STUB
          ? result.problems().stream().anyMatch(problem -> problem.kind() == ProblemKind.VACUOUS)
          : options.checkCallers() && !result.verdict().passes()) {
        failing.add(result);
      } else if (tasks.get(i).kind() == Task.Kind.CALLS) {
        diagnostics.addAll(Boundary.warnings(result));
      }
    }
    return failing;
  }

  private boolean isIncluded(Task task) {
    return (includes.isEmpty() || includes.matches(task)) && !excludes.matches(task);
  }

  private MethodResult judge(Judge judge, Task task) {
    return cache == null
        ? judge.judge(task, solver)
        : cache.judge(name(task), solver, cached -> judge.judge(task, cached));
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

  private List<Task> tasks(Analysis analysis) {
    Tasks lister = new Tasks(analysis);
    Selection only = new Selection(options.only());
    List<Task> tasks = new ArrayList<>();
    for (ClassInfo type : analysis.program().hierarchy().inputs()) {
      try {
        lister.of(type).stream()
            .filter(task -> only.isEmpty() || only.matches(task))
            .forEach(tasks::add);
      } catch (MissingClassException | Unsupported e) {
        diagnostics.add(Diagnostic.error(type.location(), String.valueOf(e.getMessage())));
      } catch (BadInputException e) {
        diagnostics.add(e.diagnostic());
      }
    }
    return tasks;
  }
}
