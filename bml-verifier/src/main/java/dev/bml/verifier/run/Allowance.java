package dev.bml.verifier.run;

import dev.bml.verifier.solver.Solver;
import dev.bml.verifier.support.Unsupported;

/**
 * A solver that ends the check of one caller once that has cost too much. It counts the text of the
 * queries and not time, so that the outcome does not depend on load.
 */
public final class Allowance implements Solver {
  /** The steps of one query. */
  public static final long BUDGET = 300_000;

  private static final int MAX_CHARACTERS = 1_000_000;
  private static final int MAX_QUERY = MAX_CHARACTERS / 8;
  private static final int MAX_QUERIES = 200;

  private final Solver solver;
  private long characters;
  private int queries;

  public Allowance(Solver solver) {
    this.solver = solver;
  }

  @Override
  public Answer check(Query query) {
    int length = query.script().text().length();
    characters += length;
    // One long query shows that the rest would not fit either.
    if (++queries > MAX_QUERIES || length > MAX_QUERY || characters > MAX_CHARACTERS) {
      throw new Unsupported("a caller that takes this long to check");
    }
    return solver.check(query);
  }
}
