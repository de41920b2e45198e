package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Lazy;

/**
 * The analysis and what follows from it, each worked out when it is first asked for. Safe on many
 * threads.
 *
 * <p>It follows every op of the classes at hand. Code that is not at hand is taken to pass objects
 * of its own, which are {@link Thing.Kind#OUTSIDE} things, and not to route ours from one method to
 * another.
 */
public final class PointsTo {
  private final Lazy<Solution> solution;
  private final Lazy<Exposed> exposed;
  private final Lazy<CallGraph> calls;
  private final Lazy<Nulls> nulls;
  private final Lazy<Unlawful> unlawful;

  public PointsTo(Program program) {
    this.solution = new Lazy<>(() -> new Solution(program));
    this.exposed = new Lazy<>(() -> new Exposed(solution.get()));
    this.calls = new Lazy<>(() -> new CallGraph(solution.get(), exposed.get()));
    this.nulls = new Lazy<>(() -> new Nulls(solution.get(), calls::get));
    this.unlawful = new Lazy<>(() -> new Unlawful(solution.get(), exposed.get(), calls.get()));
  }

  /** Whether values of the type are worth following: they are no numbers, strings or boxes. */
  public static boolean isFollowed(Type type) {
    return Graph.isFollowed(type);
  }

  public Solution solution() {
    return solution.get();
  }

  public Exposed exposed() {
    return exposed.get();
  }

  public CallGraph calls() {
    return calls.get();
  }

  public Nulls nulls() {
    return nulls.get();
  }

  public Unlawful unlawful() {
    return unlawful.get();
  }
}
