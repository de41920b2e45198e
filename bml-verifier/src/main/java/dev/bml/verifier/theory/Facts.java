package dev.bml.verifier.theory;

import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import java.util.List;
import java.util.Set;

/** One theory: the facts about some of the {@link Symbols}. */
interface Facts {
  /** The facts that concern these terms. A variable that is loose in one stands for any value. */
  List<Term> about(Set<Term> terms);

  /** The applications of a function among some terms. */
  static List<Term.App> uses(Set<Term> terms, Symbol symbol) {
    return terms.stream().filter(symbol::heads).map(Term.App.class::cast).toList();
  }
}
