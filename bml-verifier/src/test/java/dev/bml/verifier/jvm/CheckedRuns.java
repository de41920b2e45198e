package dev.bml.verifier.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bml.reproduce.Reproducer;
import dev.bml.reproduce.job.Answer;
import dev.bml.reproduce.job.Classes;
import dev.bml.reproduce.job.Goal;
import dev.bml.reproduce.job.Job;
import dev.bml.verifier.CaseFolder;
import dev.bml.verifier.Declaration;
import dev.bml.verifier.result.Basis;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Reproduction;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;

/**
 * Holds the verdicts of the cases against runs under the run-time checks. {@code -Dbml.runs=all}
 * runs every written test, and more inputs for each verified method.
 */
public final class CheckedRuns implements AutoCloseable {
  private static final boolean ALL = "all".equals(System.getProperty("bml.runs"));
  private static final int INPUTS = ALL ? 500 : 25;
  private static final int TEST_SAMPLE = ALL ? 1 : 5;
  private static final Path NO_FAULT = CaseFolder.ROOT.resolveSibling("no-run-fails.txt");
  private static final Path OUT_OF_REACH = CaseFolder.ROOT.resolveSibling("runs-out-of-reach.txt");

  private final Reproducer reproducer = new Reproducer(null, Reproducer.TRIALS);
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> missed = new ArrayList<>();
  private final Set<String> withoutFault;
  private final Set<String> outOfReach;
  private final Set<String> knownViolations;

  public CheckedRuns() throws IOException {
    withoutFault = listedIn(NO_FAULT);
    outOfReach = listedIn(OUT_OF_REACH);
    knownViolations = listedIn(CaseFolder.ROOT.resolveSibling("known-violations.txt"));
  }

  private static Set<String> listedIn(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.contains(" | "))
        .map(line -> line.substring(0, line.indexOf(" | ")))
        .collect(Collectors.toSet());
  }

  /** The tests for one folder, which gets its scratch files beside its classes. */
  public List<DynamicTest> of(CaseFolder cases) throws IOException {
    Path folder = cases.workspace().classes();
    Path sources = folder.resolveSibling(folder.getFileName() + "-tests");
    Classes classes = Classes.of(List.of(folder), List.of(), true, false);
    Report report = reproducer.reproduce(cases.report(), classes, sources, () -> {});
    List<DynamicTest> tests = new ArrayList<>();
    List<String> written = new ArrayList<>();
    for (MethodResult method : report.methods()) {
      for (Problem problem : method.problems()) {
        if (problem.basis() == Basis.RUN) {
          tests.add(
              dynamicTest(
                  "the run of %s [%s]".formatted(id(method), problem.kind().key()),
                  () -> assertReal(folder, method, problem)));
        }
        if (problem.isReproduced() && count("reproduced problems") % TEST_SAMPLE == 0) {
          written.add(problem.reproduced().test());
        }
      }
    }
    for (Declaration declaration : cases.declarations()) {
      if (!declaration.kinds().isEmpty() && !declaration.kinds().contains(Verdict.SKIPPED.key())) {
        tests.addAll(tally(declaration, report));
      }
    }
    if (!written.isEmpty()) {
      tests.add(
          dynamicTest(
              "the written tests fail",
              () ->
                  WrittenTests.assertAllFail(
                      folder, sources, written, sources.resolve("classes"))));
    }
    tests.add(
        dynamicTest(
            "no verified method violates a check",
            () -> assertThat(violations(classes, report)).isEmpty()));
    return tests;
  }

  private void assertReal(Path classes, MethodResult method, Problem problem) throws Exception {
    Reproduction run = problem.reproduced();
    count("basis run");
    if (problem.kind() == ProblemKind.FRAME) {
      FrameReplay.assertShown(classes, method, problem);
    } else {
      assumeTrue(run.outcome() != Reproduction.Outcome.NOT_TRIED, run.detail());
      assumeTrue(
          run.asShown() || !outOfReach.contains(method.className() + "#" + method.method()),
          "see " + OUT_OF_REACH);
      assertThat(run.asShown())
          .as(
              "%s: %s with %s, but %s",
              id(method), problem.message(), problem.counterexample(), run)
          .isTrue();
    }
    count("basis run, shown with its values");
  }

  private List<DynamicTest> tally(Declaration declaration, Report report) {
    List<MethodResult> methods =
        declaration.methods(report).stream()
            .filter(method -> method.problems().stream().anyMatch(declaration::expects))
            .toList();
    List<Problem> problems =
        methods.stream()
            .flatMap(method -> method.problems().stream())
            .filter(declaration::expects)
            .toList();
    boolean reproduced = problems.stream().anyMatch(Problem::isReproduced);
    if (methods.isEmpty()) {
      return List.of();
    }
    String name = methods.get(0).className() + "#" + methods.get(0).method();
    if (withoutFault.contains(name)) {
      count("refused, listed as failing in no run");
      return List.of(
          dynamicTest(
              "no run of " + name + " fails",
              () ->
                  assertThat(reproduced)
                      .as("%s is in %s, but reproduced", name, NO_FAULT)
                      .isFalse()));
    } else if (reproduced) {
      count("refused, reproduced");
    } else if (problems.stream()
        .allMatch(problem -> problem.reproduced().outcome() == Reproduction.Outcome.NOT_TRIED)) {
      count("refused, not tried: " + problems.get(0).reproduced().detail().replaceFirst(":.*", ""));
    } else {
      count("refused, missed");
      missed.add(name + " " + problems.get(0).message());
    }
    return List.of();
  }

  private List<String> violations(Classes classes, Report report) {
    Map<Boolean, List<MethodResult>> verified =
        report.methods().stream()
            .collect(Collectors.partitioningBy(method -> method.verdict() == Verdict.VERIFIED));
    Goal.AnyFault goal =
        new Goal.AnyFault(
            verified.get(false).stream().map(CheckedRuns::id).collect(Collectors.toSet()));
    List<String> found = new ArrayList<>();
    for (MethodResult method : verified.get(true)) {
      Answer answer =
          reproducer.search(
              new Job(
                  classes, method.className(), method.method(), method.descriptor(), goal, INPUTS));
      count(answer.runs() > 0 ? "verified, run" : "verified, no input ran");
      counts.merge("runs of verified methods", answer.runs(), Integer::sum);
      if (answer.outcome() == Reproduction.Outcome.REPRODUCED
          && knownViolations.contains(method.className() + "#" + method.method())) {
        count("verified, with a known violation");
      } else if (answer.outcome() == Reproduction.Outcome.REPRODUCED) {
        found.add(id(method) + " with " + answer.values() + ": " + answer.detail());
      }
    }
    return found;
  }

  /** For a run of all folders. */
  public void assertMostAreReached() {
    counts.forEach((what, number) -> System.out.printf("%6d %s%n", number, what));
    missed.forEach(name -> System.out.println("missed " + name));
    assertThat(share("refused, reproduced", "refused, missed"))
        .as("the share reproduced; missed are %s", missed)
        .isGreaterThanOrEqualTo(0.9);
    assertThat(share("verified, run", "verified, no input ran"))
        .as("the share of verified methods that ran")
        .isGreaterThanOrEqualTo(0.9);
  }

  private double share(String part, String rest) {
    return counts.get(part) / (double) (counts.get(part) + counts.getOrDefault(rest, 0));
  }

  private int count(String what) {
    return counts.merge(what, 1, Integer::sum);
  }

  private static String id(MethodResult method) {
    return method.className()
        + "#"
        + method.method().substring(method.method().lastIndexOf('.') + 1)
        + method.descriptor();
  }

  @Override
  public void close() {
    reproducer.close();
  }
}
