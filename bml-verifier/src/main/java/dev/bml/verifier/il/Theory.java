package dev.bml.verifier.il;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Background facts about types, strings and the like. */
public interface Theory {
  /** The facts that concern these terms, which are all the terms of a query. */
  List<Term> axioms(Set<Term> terms);

  /** Whether the term is a sum or product, whose value the facts do not always fix. */
  boolean isFold(Term term);

  /** The reason for the facts of each theory, and for each function that has no definition. */
  Map<String, Reason> reasons();
}
