package dev.bml.verifier.result;

import java.util.List;

/**
 * The verdict on one method.
 *
 * @param className the binary name, such as {@code p.A$B}
 * @param file the path below the source root, such as {@code p/A.java}
 * @param line a line of the method's declaration or body
 * @param inferred the facts that were inferred and proved, as text
 * @param cached whether the verdict was taken from the cache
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
    boolean cached) {
  public MethodResult {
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
        true);
  }
}
