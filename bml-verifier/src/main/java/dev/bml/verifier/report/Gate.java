package dev.bml.verifier.report;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Shard;
import dev.bml.verifier.result.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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
    Map<String, Integer> allowed = count(baseline.entries());
    List<Finding> first = findings(report, allowed, method -> false);
    // Follow-ups count only where the problems before them stay.
    Set<MethodResult> open =
        first.stream()
            .filter(finding -> !finding.known())
            .map(Finding::method)
            .collect(Collectors.toSet());
    List<Finding> findings =
        findings(
            report, allowed, method -> !method.followUps().isEmpty() && !open.contains(method));
    return new Outcome(
        this,
        report,
        spacedComments,
        findings,
        fixed(report, count(Baseline.of(report).entries())));
  }

  private static Map<String, Integer> count(List<String> entries) {
    Map<String, Integer> counts = new HashMap<>();
    entries.forEach(entry -> counts.merge(entry, 1, Integer::sum));
    return counts;
  }

  private static List<Finding> findings(
      Report report, Map<String, Integer> allowed, Predicate<MethodResult> withFollowUps) {
    List<Finding> all = new ArrayList<>();
    for (MethodResult method : report.methods()) {
      Finding.problemsOf(method)
          .forEach(problem -> all.add(new Finding(method, problem, false, 0)));
      if (withFollowUps.test(method)) {
        method.followUps().forEach(problem -> all.add(new Finding(method, problem, false, 0)));
      }
    }
    Map<String, Integer> present = count(all.stream().map(Finding::entry).toList());
    return all.stream()
        .map(
            each -> {
              int limit = allowed.getOrDefault(each.entry(), 0);
              // Equal entries cannot be told apart, so one too many brings all of them up.
              return new Finding(
                  each.method(),
                  each.problem(),
                  present.getOrDefault(each.entry(), 0) <= limit,
                  limit);
            })
        .toList();
  }

  private List<String> fixed(Report report, Map<String, Integer> present) {
    if (baseline.entries().isEmpty() || Outcome.hasErrors(report)) {
      return List.of();
    }
    Map<String, Boolean> examined = new HashMap<>();
    for (MethodResult method : report.methods()) {
      boolean decided =
          method.verdict() == Verdict.VERIFIED
              || (method.verdict() == Verdict.FAILED
                  && method.search() == MethodResult.Search.WHOLE);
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
