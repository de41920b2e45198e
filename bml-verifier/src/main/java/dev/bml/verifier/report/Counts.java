package dev.bml.verifier.report;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Verdict;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;

/** How many methods got each verdict. */
public record Counts(int verified, int failed, int unknown, int unsupported, int skipped) {
  public static Counts of(Collection<MethodResult> methods) {
    return new Counts(
        count(methods, Verdict.VERIFIED),
        count(methods, Verdict.FAILED),
        count(methods, Verdict.UNKNOWN),
        count(methods, Verdict.UNSUPPORTED),
        count(methods, Verdict.SKIPPED));
  }

  private static int count(Collection<MethodResult> methods, Verdict verdict) {
    return (int) methods.stream().filter(method -> method.verdict() == verdict).count();
  }

  public int get(Verdict verdict) {
    return switch (verdict) {
      case VERIFIED -> verified;
      case FAILED -> failed;
      case UNKNOWN -> unknown;
      case UNSUPPORTED -> unsupported;
      case SKIPPED -> skipped;
    };
  }

  public int total() {
    return verified + failed + unknown + unsupported + skipped;
  }

  /** The line that closes every run. */
  public String line() {
    return Arrays.stream(Verdict.values())
        .map(verdict -> get(verdict) + " " + verdict.key())
        .collect(Collectors.joining(", "));
  }
}
