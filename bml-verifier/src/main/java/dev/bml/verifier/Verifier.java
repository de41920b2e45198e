package dev.bml.verifier;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.verifier.cache.Cache;
import dev.bml.verifier.proof.ProofChecker;
import dev.bml.verifier.prove.Strategy;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.solver.SolverPool;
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
import java.util.function.Function;
import java.util.stream.Collectors;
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
    return new Pass(options, progress, solver, cache, diagnostics, outOfScope)
        .run(path, special == null ? ProofChecker::new : special);
  }
}
