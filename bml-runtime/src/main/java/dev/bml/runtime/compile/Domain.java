package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;

/** The values that one variable of a quantifier goes through. */
sealed interface Domain {
  /** The numbers between two, which are included. */
  record Interval(Expr first, Expr last) implements Domain {}

  /** The elements of an {@code Object[]} that have the variable's type. */
  record Among(Expr elements) implements Domain {}
}
