package dev.bml.verifier.vc;

import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point of the passive program. Its flag implies that a run gets there.
 *
 * @param from the points just before: one, several at a join, none at entry
 * @param facts what holds on the way from there
 */
public record Reach(int index, List<Reach> from, List<Fact> facts) {
  public Term.Var flag() {
    return new Term.Var("reach#" + index, Sort.Scalar.BOOL, true);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reach reach && index == reach.index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return flag().name();
  }

  /**
   * A formula that holds on the way.
   *
   * @param reason why it is assumed, or null if it is asserted or decides
   * @param asserted the obligation that it was checked as, or null if it was assumed
   * @param decides whether it is a branch's condition, on which merged values depend
   */
  public record Fact(
      Term formula, @Nullable Reason reason, @Nullable Obligation asserted, boolean decides) {}
}
