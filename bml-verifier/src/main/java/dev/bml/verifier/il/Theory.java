package dev.bml.verifier.il;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Background facts about types, strings and the like. */
public interface Theory {
  /** The facts that concern these terms, which are all the terms of a query. */
  List<Term> axioms(Set<Term> terms);

  /** The same with dearer facts, for a query that has resisted. */
  List<Term> lemmas(Set<Term> terms);

  /** Whether a model may well be one only because it lacks the {@link #lemmas}. */
  boolean needsLemmas(Term term);

  /** What the facts may leave unsaid of a function; null if any values of it fit some heap. */
  @Nullable Gap gap(Term.App application);

  /** The reason for the facts of each theory, and for each function that has no definition. */
  Map<String, Reason> reasons();
}
