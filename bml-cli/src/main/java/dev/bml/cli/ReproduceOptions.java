package dev.bml.cli;

import dev.bml.engine.Reproducing;
import dev.bml.verifier.Options;
import dev.bml.verifier.result.Report;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How problems are reproduced. */
final class ReproduceOptions {
  @Option(
      names = "--tests",
      paramLabel = "DIR",
      description = "Write a JUnit 5 test of each reproduced problem below this source root.")
  @Nullable Path tests;

  @Option(
      names = "--trials",
      paramLabel = "N",
      converter = AtLeastOne.class,
      description = "How many inputs are tried for one problem. Default: 2000.")
  @Nullable Integer trials;

  boolean anyGiven() {
    return tests != null || trials != null;
  }

  Report run(CommandLine command, Report report, Options options) {
    return new Reproducing(trials, tests, command.getErr()::println).run(report, options);
  }
}
