package dev.bml.cli;

import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Verifier;
import dev.bml.verifier.result.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is verified, and under which policy. */
final class VerifierOptions {
  @Option(
      names = "--scope",
      paramLabel = "specified|all",
      description = "Verify the classes that have or inherit a specification (default), or all.")
  Options.Scope scope = Options.Scope.SPECIFIED;

  @Option(
      names = "--overflow",
      paramLabel = "check|wrap",
      description = "Whether integer overflow is a problem (default) or wraps.")
  Options.Overflow overflow = Options.Overflow.CHECK;

  @Option(
      names = "--strict",
      description = "Refuse assume, axiom, skipesc and wrapping arithmetic.")
  boolean strict;

  @Option(
      names = "--trust",
      paramLabel = "PACKAGE",
      split = ",",
      description = "Trust its methods to return no null and to write none of your objects.")
  List<String> trusted = new ArrayList<>();

  @Option(
      names = "--include",
      paramLabel = "PATTERN",
      split = ",",
      description = "Skip all other methods. A pattern is Class or Class#method, with *.")
  List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      split = ",",
      description = "Skip these methods.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "PATTERN",
      split = ",",
      description = "Leave all other methods out of the report, for the edit loop.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      converter = AtLeastOne.class,
      description = "The solver steps that one query may take before it is unknown.")
  @Nullable Integer budget;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = AtLeastOne.class,
      description = "How many methods are proved at once. Default: one for each processor.")
  @Nullable Integer threads;

  Report verify(List<Path> inputs, List<Path> classPath, Progress progress) {
    Options.Builder options =
        Options.builder(inputs)
            .classPath(classPath)
            .scope(scope)
            .overflow(overflow)
            .strict(strict)
            .trustedPackages(trusted)
            .includes(includes)
            .excludes(excludes)
            .only(only);
    if (budget != null) {
      options.budget(budget);
    }
    if (threads != null) {
      options.threads(threads);
    }
    return Verifier.verify(options.build(), progress);
  }

  /** Whether the report will leave methods out. */
  boolean partial() {
    return !only.isEmpty();
  }
}
