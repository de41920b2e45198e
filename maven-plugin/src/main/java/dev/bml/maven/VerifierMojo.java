package dev.bml.maven;

import dev.bml.engine.Verification;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.report.ProgressLines;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Shard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that runs the verifier: what is verified, and under which policy. */
abstract class VerifierMojo extends BmlMojo {
  /** Which classes are verified: "specified" (they have or inherit a specification) or "all". */
  @Parameter(property = "bml.scope", defaultValue = "specified")
  private String scope = "specified";

  /** Whether integer overflow is a problem ("check") or wraps ("wrap"). */
  @Parameter(property = "bml.overflow", defaultValue = "check")
  private String overflow = "check";

  /** Refuse assume, axiom, skipesc and wrapping arithmetic. */
  @Parameter(property = "bml.strict", defaultValue = "false")
  private boolean strict;

  /** Fail, not warn, if a class without JML can break the contract of a method that it calls. */
  @Parameter(property = "bml.checkCallers", defaultValue = "false")
  private boolean checkCallers;

  /** Packages whose methods are trusted to return no null and to write none of your objects. */
  @Parameter(property = "bml.trust")
  private List<String> trust = new ArrayList<>();

  /** If given, all other methods are skipped. A pattern is Class or Class#method, with *. */
  @Parameter(property = "bml.includes")
  private List<String> includes = new ArrayList<>();

  /** Methods to skip. A pattern is Class or Class#method, with *. */
  @Parameter(property = "bml.excludes")
  private List<String> excludes = new ArrayList<>();

  /** If given, all other methods are left out of the report. For the edit loop. */
  @Parameter(property = "bml.only")
  private List<String> only = new ArrayList<>();

  /** The solver steps that one query may take before its verdict is unknown. */
  @Parameter(property = "bml.budget")
  private @Nullable Long budget;

  /** How many methods are proved at once. By default one for each processor. */
  @Parameter(property = "bml.threads")
  private @Nullable Integer threads;

  /** Verify one of n parts of the methods, as "i/n". The command "bml merge" joins the reports. */
  @Parameter(property = "bml.shard", defaultValue = "1/1")
  private String shard = "1/1";

  Report verify(Path input, List<Path> classPath) {
    return Verification.verify(options(input, classPath), progress());
  }

  Progress progress() {
    return new ProgressLines(getLog()::info);
  }

  Options options(Path input, List<Path> classPath) {
    Options.Builder options =
        Options.builder(List.of(input))
            .classPath(classPath)
            .jdk(jdk())
            .scope(choice("scope", scope, Options.Scope.values()))
            .overflow(choice("overflow", overflow, Options.Overflow.values()))
            .strict(strict)
            .checkCallers(checkCallers)
            // The reports of partial runs meet their baseline later, in `bml merge`.
            .followUps(usesBaseline() || partial())
            .trustedPackages(cleaned(trust))
            .includes(cleaned(includes))
            .excludes(cleaned(excludes))
            .only(cleaned(only))
            .shard(shard())
            .cache(cache());
    if (budget != null) {
      requirePositive("budget", budget);
      options.budget(budget);
    }
    if (threads != null) {
      requirePositive("threads", threads);
      options.threads(threads);
    }
    return options.build();
  }

  /** Whether the goal reads or writes a baseline. */
  boolean usesBaseline() {
    return false;
  }

  /** Whether the report will leave methods out. */
  boolean partial() {
    return !cleaned(only).isEmpty() || shard().count() > 1;
  }

  private Shard shard() {
    try {
      return Shard.parse(shard);
    } catch (IllegalArgumentException e) {
      throw badParameter("bml.shard: " + e.getMessage());
    }
  }

  void requirePositive(String parameter, long value) {
    if (value < 1) {
      throw badParameter("bml." + parameter + " must be at least 1, not " + value);
    }
  }
}
