package dev.bml.verifier.result;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The verdict on one method.
 *
 * @param className the binary name, such as {@code p.A$B}
 * @param file the path below the source root, such as {@code p/A.java}
 * @param line a line of the method's declaration or body
 * @param inferred the facts that were inferred and proved, as text
 * @param cached whether the verdict was taken from the cache
 * @param followUps the problems that show only on runs that go on past one of {@code problems}
 * @param search how far the search for problems went
 */
public record MethodResult(
    String className,
    String method,
    String descriptor,
    String file,
    int line,
    Verdict verdict,
    List<Problem> problems,
    List<Assumption> assumptions,
    List<String> inferred,
    long millis,
    boolean cached,
    List<Problem> followUps,
    Search search) {
  /** How far the search for a method's problems went. A baseline accepts only a whole one. */
  public enum Search {
    WHOLE,
    /** The method has problems, and their follow-ups were not asked for. */
    FIRST_PROBLEMS,
    /** The method has too many problems for all to be looked for. */
    CUT_SHORT
  }

  /** A result with no follow-ups. */
  public MethodResult(
      String className,
      String method,
      String descriptor,
      String file,
      int line,
      Verdict verdict,
      List<Problem> problems,
      List<Assumption> assumptions,
      List<String> inferred,
      long millis,
      boolean cached) {
    this(
        className,
        method,
        descriptor,
        file,
        line,
        verdict,
        problems,
        assumptions,
        inferred,
        millis,
        cached,
        List.of(),
        Search.WHOLE);
  }

  public MethodResult {
    followUps = List.copyOf(followUps);
    problems = List.copyOf(problems);
    assumptions = List.copyOf(assumptions);
    inferred = List.copyOf(inferred);
  }

  /** The same verdict, taken from the cache at no cost. */
  public MethodResult asCached() {
    return new MethodResult(
        className,
        method,
        descriptor,
        file,
        line,
        verdict,
        problems,
        assumptions,
        inferred,
        0,
        true,
        followUps,
        search);
  }

  /** The same verdict, with what lies beyond its problems. */
  public MethodResult withFollowUps(List<Problem> found, Search extent) {
    return new MethodResult(
        className,
        method,
        descriptor,
        file,
        line,
        verdict,
        problems,
        assumptions,
        inferred,
        millis,
        cached,
        found,
        extent);
  }

  /** The same with what runs have shown of each problem. One that is reproduced is a failure. */
  public MethodResult withReproductions(Function<Problem, Reproduction> run) {
    List<Problem> tried =
        problems.stream().map(problem -> problem.with(run.apply(problem))).toList();
    Reproduction behind =
        new Reproduction(
            Reproduction.Outcome.NOT_TRIED,
            Map.of(),
            false,
            "the checks stop a run at the problem before it",
            "");
    return new MethodResult(
        className,
        method,
        descriptor,
        file,
        line,
        tried.stream().anyMatch(Problem::isReproduced) ? Verdict.FAILED : verdict,
        tried,
        assumptions,
        inferred,
        millis,
        cached,
        followUps.stream().map(problem -> problem.with(behind)).toList(),
        search);
  }
}
