package dev.bml.verifier.theory;

import static dev.bml.verifier.il.Sort.Scalar.INTEGER;

import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sums and products over a range. Each is a function of its bounds and of the parts of its body
 * that do not depend on the index, so two with the same shape are the same function.
 */
public final class FoldFacts {

  private static final int MAX_PAIRED = 6;

  private final Map<String, Fold.Shape> shapes = new HashMap<>();

  /**
   * The sum or product of the body for each index from {@code low} up to, but without, {@code
   * limit}.
   */
  public Term fold(Op op, Term.Bound index, Term low, Term limit, Term body) {
    Abstraction parts = new Abstraction(List.of(index));
    Term shape = parts.shapeOf(body);
    List<Term.Bound> holes = parts.holes();
    List<Term> arguments =
        Stream.concat(Stream.of(low, limit), parts.arguments().stream()).toList();
    List<Sort> sorts = Stream.concat(Stream.of(INTEGER), holes.stream().map(Term::sort)).toList();
    Symbol symbol =
        new Symbol(
            op + " " + IlPrinter.print(shape) + sorts,
            sorts,
            body.sort().isInteger() ? INTEGER : body.sort());
    Interval bounds = body.interval();
    shapes.merge(
        symbol.name(),
        new Fold.Shape(
            op,
            symbol,
            holes,
            shape,
            bounds != null && Interval.of(0, 1).contains(bounds) && shape.is(Op.ITE)),
        (known, again) -> known.counts() ? again : known);
    return symbol.apply(arguments);
  }

  public boolean isFold(Term term) {
    return term instanceof Term.App app && shapes.containsKey(app.symbol());
  }

  List<Term> about(Set<Term> terms) {
    List<Term> facts = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    Set<Term> round = terms;
    // A second round unfolds the folds inside the bodies of the first.
    for (int depth = 0; depth < 2 && !shapes.isEmpty(); depth++) {
      Map<String, List<Fold>> uses = new LinkedHashMap<>();
      for (Term term : round) {
        if (term instanceof Term.App app
            && shapes.containsKey(app.symbol())
            && app.loose().isEmpty()
            && seen.add(app)) {
          uses.computeIfAbsent(app.symbol(), unused -> new ArrayList<>())
              .add(new Fold(Objects.requireNonNull(shapes.get(app.symbol())), app, facts));
        }
      }
      uses.values().forEach(FoldFacts::relate);
      Set<Term> all = new LinkedHashSet<>();
      facts.forEach(fact -> Terms.collect(fact, all));
      all.removeIf(term -> term instanceof Term.App app && uses.containsKey(app.symbol()));
      round = all;
    }
    return facts;
  }

  private static void relate(List<Fold> uses) {
    uses.forEach(Fold::unfold);
    for (Fold a : uses.subList(0, Math.min(MAX_PAIRED, uses.size()))) {
      uses.stream().limit(MAX_PAIRED).filter(b -> !b.equals(a)).forEach(a::compare);
    }
  }

  /** More than {@link #about} says, for a query that has resisted. */
  List<Term> lemmas(Set<Term> terms) {
    List<Term> facts = new ArrayList<>();
    boolean multiplies = terms.stream().anyMatch(term -> term.is(Op.MUL));
    Set<Term> seen = new HashSet<>();
    Set<Term> round = terms;
    for (int depth = 0; depth < 2; depth++) {
      List<Fold> folds =
          round.stream()
              .filter(term -> isFold(term) && term.loose().isEmpty() && seen.add(term))
              .map(Term.App.class::cast)
              .map(app -> new Fold(Objects.requireNonNull(shapes.get(app.symbol())), app, facts))
              .toList();
      FoldLemmas.state(folds, multiplies);
      Set<Symbol> done =
          folds.stream().map(fold -> fold.shape.symbol()).collect(Collectors.toSet());
      Set<Term> inner = new LinkedHashSet<>();
      facts.forEach(fact -> Terms.collect(fact, inner));
      inner.removeIf(term -> done.stream().anyMatch(symbol -> symbol.heads(term)));
      round = inner;
    }
    return facts;
  }
}
