package dev.bml.engine;

import dev.bml.attributes.BadInputException;
import dev.bml.reproduce.Reproducer;
import dev.bml.reproduce.job.Classes;
import dev.bml.verifier.Options;
import dev.bml.verifier.result.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the methods that are not verified, to show which problems are real. No other step runs the
 * user's code.
 *
 * @param trials how many inputs are tried for each problem; null for the usual number
 * @param tests the folder for a test of each reproduced problem, or null for none
 * @param log hears how far the work is, now and then
 */
public record Reproducing(@Nullable Integer trials, @Nullable Path tests, Consumer<String> log) {
  private static final long INTERVAL = TimeUnit.SECONDS.toNanos(5);

  /** The report, which these options have given, with an outcome on each problem. */
  public Report run(Report report, Options options) {
    if (tests != null && Files.exists(tests) && !Files.isDirectory(tests)) {
      throw new BadInputException(tests.toString(), "the tests need a folder, and this is a file");
    }
    Classes classes =
        Classes.of(
            options.inputs(),
            options.classPath(),
            options.scope() == Options.Scope.ALL,
            options.overflow() == Options.Overflow.WRAP);
    int total = report.methods().stream().mapToInt(method -> method.problems().size()).sum();
    AtomicInteger done = new AtomicInteger();
    AtomicLong last = new AtomicLong(System.nanoTime());
    Runnable progress =
        () -> {
          if (done.incrementAndGet() < total && System.nanoTime() - last.get() >= INTERVAL) {
            last.set(System.nanoTime());
            log.accept(done + " of " + total + " problems tried");
          }
        };
    try (Reproducer reproducer =
        new Reproducer(
            options.jdk().orElse(null), Objects.requireNonNullElse(trials, Reproducer.TRIALS))) {
      return reproducer.reproduce(report, classes, tests, progress);
    }
  }
}
