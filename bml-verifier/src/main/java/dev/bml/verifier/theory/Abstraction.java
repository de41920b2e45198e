package dev.bml.verifier.theory;

import static dev.bml.verifier.il.Sort.Scalar.INTEGER;

import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Takes apart terms that depend on some variables: into shapes over holes, and the parts that do
 * not depend on them. The first holes stand for the variables.
 */
final class Abstraction {
  private final List<Term.Bound> holes = new ArrayList<>();
  private final List<Term> arguments = new ArrayList<>();
  private final Map<Term, Term> variables = new HashMap<>();
  private final Set<Term> quantified = new HashSet<>();

  Abstraction(List<Term.Bound> variables) {
    variables.forEach(variable -> this.variables.put(variable, hole(INTEGER)));
  }

  /** The terms for the holes after the variables'. */
  List<Term> arguments() {
    return arguments;
  }

  List<Sort> argumentSorts() {
    return holes.stream().skip(variables.size()).map(Term::sort).toList();
  }

  List<Term.Bound> holes() {
    return holes;
  }

  Term shapeOf(Term term) {
    return shapeOf(term, variables);
  }

  /** A shape with a term for each hole. */
  static Term fill(Term shape, List<Term.Bound> holes, List<Term> values) {
    return Terms.substitute(
        shape,
        part ->
            part instanceof Term.Bound bound && holes.contains(bound)
                ? values.get(holes.indexOf(bound))
                : null);
  }

  private Term hole(Sort sort) {
    holes.add(new Term.Bound("hole" + holes.size(), sort));
    return holes.get(holes.size() - 1);
  }

  private Term shapeOf(Term term, Map<Term, Term> bound) {
    if (bound.containsKey(term)) {
      return Objects.requireNonNull(bound.get(term));
    } else if (term instanceof Term.App app
        && !Collections.disjoint(term.loose(), bound.keySet())) {
      Map<Term, Term> inner =
          app.op() == Op.FORALL || app.op() == Op.EXISTS ? inside(app, bound) : bound;
      boolean choosesConstants =
          app.op() == Op.ITE && app.arg(1) instanceof Term.Int && app.arg(2) instanceof Term.Int;
      return Terms.rebuild(
          app,
          app.args().stream()
              .map(arg -> choosesConstants && arg instanceof Term.Int ? arg : shapeOf(arg, inner))
              .toList());
    } else if (term instanceof Term.TypeName) {
      return term;
    }
    arguments.add(term);
    return hole(term.sort().isBoundedNumber() ? INTEGER : term.sort());
  }

  /** A quantifier's variables are numbered as they come. Stored proofs have these names. */
  private Map<Term, Term> inside(Term.App quantifier, Map<Term, Term> outside) {
    Map<Term, Term> inner = new HashMap<>(outside);
    for (Term variable : quantifier.args().subList(0, quantifier.args().size() - 1)) {
      String name = "inner" + (variables.size() + quantified.size()) + variable.sort();
      while (inner.containsValue(new Term.Bound(name, variable.sort()))) {
        name += "'";
      }
      quantified.add(variable);
      inner.put(variable, new Term.Bound(name, variable.sort()));
    }
    return inner;
  }
}
