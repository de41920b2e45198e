package dev.bml.compiler.link;

import com.sun.source.tree.ExpressionTree;

/**
 * The condition of an {@code if} whose branches hold only clauses, and whose test the compiler left
 * out. A site with a guard is passed on both branches, so its clause applies only where the
 * condition, which has no side effects, has the given value.
 */
public record Guard(ExpressionTree condition, boolean value) {
  /** The message for a clause that cannot be made to depend on the condition. */
  public static final String BRANCH_LEFT_OUT =
      "the compiler left out this branch, since it has no statement; add one: ';' will do";
}
