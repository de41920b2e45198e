package dev.bml.cli;

import dev.bml.engine.Verification;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Session;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Shard;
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
      names = "--check-callers",
      description = "Fail, not warn, if a class without JML can break a contract that it calls.")
  boolean checkCallers;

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

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Keep results there, and prove only what has changed.")
  @Nullable Path cache;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Verify one of N parts of the methods. 'bml merge' joins the reports.")
  Shard shard = Shard.WHOLE;

  /** Z3 starts while other work is done, unless the cache may have all the answers. */
  Session startSession() {
    Session session = new Session(StartupFiles.inUse());
    if (cache == null) {
      session.warmUp();
    }
    return session;
  }

  Report verify(Options options, Progress progress) {
    try (Session session = startSession()) {
      return Verification.verify(options, progress, session);
    }
  }

  /** The reports of partial runs meet their baseline later, in {@code merge}. */
  Options options(List<Path> inputs, List<Path> classPath, @Nullable Path jdk, boolean baseline) {
    Options.Builder options =
        Options.builder(inputs)
            .classPath(classPath)
            .jdk(jdk)
            .scope(scope)
            .overflow(overflow)
            .strict(strict)
            .checkCallers(checkCallers)
            .followUps(baseline || partial())
            .trustedPackages(trusted)
            .includes(includes)
            .excludes(excludes)
            .only(only)
            .shard(shard)
            .cache(cache);
    if (budget != null) {
      options.budget(budget);
    }
    if (threads != null) {
      options.threads(threads);
    }
    return options.build();
  }

  /** Whether the report will leave methods out. */
  boolean partial() {
    return !only.isEmpty() || shard.count() > 1;
  }
}
