package dev.bml.verifier.boogie;

import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Places the background facts of a procedure. They hold for any values of its variables, so each is
 * assumed wherever a term that it is about is used. Quantified axioms would say the same, but make
 * the solver search.
 */
final class LocalFacts {
  private final List<Term> constant = new ArrayList<>();
  private final Map<Term, List<Term>> bySubject = new HashMap<>();
  private final Map<Term, Set<Term>> stated = new HashMap<>();

  /**
   * In a fact, the allocation counter means its first value, which {@code firstAllocated} keeps.
   */
  LocalFacts(Procedure procedure, Term firstAllocated, Set<Term> terms) {
    for (Term axiom : procedure.theory().axioms(terms)) {
      Term fact =
          Terms.substitute(
              axiom, part -> part.equals(procedure.allocated()) ? firstAllocated : null);
      Set<Term> parts = parts(fact);
      List<Term> subjects =
          parts.stream().filter(part -> part.is(Op.APPLY) && varies(part)).toList();
      if (subjects.isEmpty()) {
        subjects =
            parts.stream()
                .filter(
                    part ->
                        part.is(Op.APPLY)
                            || part instanceof Term.Text
                            || (part instanceof Term.Var && !part.equals(firstAllocated)))
                .toList();
      }
      if (varies(fact)) {
        subjects.forEach(
            subject -> bySubject.computeIfAbsent(subject, unused -> new ArrayList<>()).add(fact));
      } else {
        constant.add(fact);
      }
    }
  }

  static Set<Term> parts(Term term) {
    Set<Term> parts = new LinkedHashSet<>();
    Terms.collect(term, parts);
    return parts;
  }

  private static boolean varies(Term term) {
    return parts(term).stream().anyMatch(Term.Var.class::isInstance);
  }

  /** The facts that have no variables. */
  List<Term> constant() {
    return constant;
  }

  /**
   * The facts about a term, and about those facts' terms, that are not stated in the present state.
   */
  List<Term> news(Term term) {
    List<Term> found = new ArrayList<>();
    Deque<Term> work = new ArrayDeque<>(parts(term));
    while (!work.isEmpty()) {
      for (Term fact : bySubject.getOrDefault(work.remove(), List.of())) {
        if (!stated.containsKey(fact)) {
          Set<Term> parts = parts(fact);
          stated.put(fact, parts);
          found.add(fact);
          parts.stream().filter(part -> part.is(Op.APPLY)).forEach(work::add);
        }
      }
    }
    return found;
  }

  void changed(Term.Var variable) {
    stated.values().removeIf(parts -> parts.contains(variable));
  }

  /** At a label, where other paths come in. */
  void forget() {
    stated.clear();
  }
}
