package dev.bml.verifier.report;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Shard;
import dev.bml.verifier.result.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides whether a report passes. Bad input never does.
 *
 * @param warnOnly whether problems are shown as warnings and let through
 * @param minVerified the fewest verified methods that pass; it holds under {@code warnOnly} too
 * @param allowNoSpecs whether a run that finds nothing to verify passes
 * @param partial whether only some methods were selected, so that absent ones say nothing
 */
public record Gate(
    Baseline baseline, boolean warnOnly, int minVerified, boolean allowNoSpecs, boolean partial) {
  /** Every method must be verified or skipped, and there must be one. */
  public static final Gate DEFAULT = new Gate(Baseline.EMPTY, false, 0, false, false);

  /** Judges a report whose sources had so many comments that only a space keeps from being JML. */
  public Outcome judge(Report report, int spacedComments) {
    if (!(partial && allowNoSpecs) && report.diagnostics().stream().anyMatch(Shard::isNotice)) {
      // The methods may all be in other shards.
      return new Gate(baseline, warnOnly, minVerified, true, true).judge(report, spacedComments);
    }
    Map<String, Integer> allowed = new HashMap<>();
    baseline.entries().forEach(entry -> allowed.merge(entry, 1, Integer::sum));
    Map<String, Integer> present = new HashMap<>();
    Baseline.of(report).entries().forEach(entry -> present.merge(entry, 1, Integer::sum));

    List<Finding> findings = new ArrayList<>();
    for (MethodResult method : report.methods()) {
      for (Problem problem : Finding.problemsOf(method)) {
        String entry = Baseline.entry(method, problem);
        int limit = allowed.getOrDefault(entry, 0);
        // Equal entries cannot be told apart, so one too many brings all of them up.
        findings.add(new Finding(method, problem, present.getOrDefault(entry, 0) <= limit, limit));
      }
    }
    return new Outcome(this, report, spacedComments, findings, fixed(report, present));
  }

  private List<String> fixed(Report report, Map<String, Integer> present) {
    if (baseline.entries().isEmpty() || Outcome.hasErrors(report)) {
      return List.of();
    }
    Map<String, Boolean> examined = new HashMap<>();
    for (MethodResult method : report.methods()) {
      boolean decided = method.verdict() == Verdict.VERIFIED || method.verdict() == Verdict.FAILED;
      examined.merge(Baseline.methodKey(method), decided, Boolean::logicalAnd);
    }
    Map<String, Integer> left = new HashMap<>(present);
    List<String> fixed = new ArrayList<>();
    for (String entry : baseline.entries()) {
      if (left.merge(entry, -1, Integer::sum) < 0
          && examined.getOrDefault(Baseline.methodOf(entry), !partial)) {
        fixed.add(entry);
      }
    }
    return fixed;
  }
}
