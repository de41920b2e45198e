package dev.bml.reproduce;

import dev.bml.reproduce.job.Answer;
import dev.bml.reproduce.job.Classes;
import dev.bml.reproduce.job.Goal;
import dev.bml.reproduce.job.Job;
import dev.bml.reproduce.job.WrittenTest;
import dev.bml.reproduce.process.ChildJvm;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Reproduction;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's code, in a child JVM that it keeps until it is closed. Not for several threads.
 */
public final class Reproducer implements AutoCloseable {
  /** How many inputs are tried for one problem, unless the user says. */
  public static final int TRIALS = 2000;

  private static final int MEGABYTES = 512;

  /** Steps end a run, so the clock is only for code that takes none, or that waits. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final ChildJvm child;
  private final int trials;

  /**
   * With the usual limits.
   *
   * @param jdk the JDK that runs the code, or null for the running one
   */
  public Reproducer(@Nullable Path jdk, int trials) {
    this(jdk, trials, PATIENCE.multipliedBy(Math.max(1, trials / TRIALS)));
  }

  Reproducer(@Nullable Path jdk, int trials, Duration patience) {
    this.child =
        new ChildJvm(
            jdk != null ? jdk : Path.of(System.getProperty("java.home")), MEGABYTES, patience);
    this.trials = trials;
  }

  /**
   * The report with an outcome on each problem. A method with a reproduced problem has failed.
   *
   * @param tests the folder for a test of each reproduced problem, or null for none
   * @param progress is run after each problem
   */
  public Report reproduce(Report report, Classes classes, @Nullable Path tests, Runnable progress) {
    TestFiles files = tests == null ? null : new TestFiles(tests);
    return new Report(
        report.diagnostics(),
        report.methods().stream()
            .map(
                method ->
                    method.withReproductions(
                        problem -> {
                          Reproduction run = reproduce(classes, method, problem, files);
                          progress.run();
                          return run;
                        }))
            .toList(),
        report.outOfScope());
  }

  private Reproduction reproduce(
      Classes classes, MethodResult method, Problem problem, @Nullable TestFiles files) {
    Goal.Reported goal = Goal.Reported.of(method, problem);
    Answer answer =
        goal.neverShown()
            .map(Answer::notTried)
            .orElseGet(
                () ->
                    search(
                        new Job(
                            classes,
                            method.className(),
                            method.method(),
                            method.descriptor(),
                            goal,
                            trials)));
    WrittenTest test = answer.test();
    return new Reproduction(
        answer.outcome(),
        answer.values(),
        answer.asShown(),
        answer.detail(),
        files == null || test == null ? "" : files.write(test, method, problem));
  }

  /** Does one search, which may be for any fault of a method that has no problem. */
  public Answer search(Job job) {
    return child.answer(job);
  }

  @Override
  public void close() {
    child.close();
  }
}
