package dev.bml.verifier.spec;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;

/**
 * An evaluated expression.
 *
 * @param term arbitrary, but fixed, where the expression is undefined
 * @param type the narrowest type that is known
 */
public record Value(Term term, Type type, Term defined) {
  public Value(Term term, Type type) {
    this(term, type, Terms.TRUE);
  }

  Value needing(Term more) {
    return new Value(term, type, Terms.and(defined, more));
  }

  Value after(Term earlier) {
    return new Value(term, type, Terms.and(earlier, defined));
  }

  Value trusted() {
    return new Value(term, type);
  }
}
