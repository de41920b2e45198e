package dev.bml.verifier.theory;

import static dev.bml.verifier.il.Arithmetic.le;
import static dev.bml.verifier.il.Arithmetic.lt;
import static dev.bml.verifier.il.Terms.ZERO;
import static dev.bml.verifier.il.Terms.and;
import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.implies;
import static dev.bml.verifier.il.Terms.ne;
import static dev.bml.verifier.il.Terms.or;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What holds of folds under a write, a split and equal elements. */
final class FoldLemmas {
  private static final int MAX_PEELED = 64;
  private static final int MAX_PAIRED = 10;
  private static final int MAX_UNLIKE = 4;

  private final Map<Term, Fold> plain = new LinkedHashMap<>();
  private final Set<Term> peeled = new HashSet<>();

  private FoldLemmas() {}

  /** A product of unknowns is stated only if the query multiplies anyway. */
  static void state(List<Fold> folds, boolean multiplies) {
    FoldLemmas lemmas = new FoldLemmas();
    folds.forEach(lemmas::peel);
    List<Fold> all = List.copyOf(lemmas.plain.values());
    for (Fold fold : all) {
      fold.unfold();
      if (fold.shape.op() == Op.ADD) {
        signs(fold, multiplies);
      }
    }
    all.stream()
        .collect(
            Collectors.groupingBy(
                fold -> fold.shape.symbol(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(alike -> inPairs(alike, MAX_PAIRED, FoldLemmas::relate));
    inPairs(all, MAX_UNLIKE, FoldLemmas::relateUnlike);
  }

  private interface Relation {
    /** {@code next} says that one comes just after the other, and so may differ by a swap. */
    void state(Fold later, Fold earlier, boolean next);
  }

  private static void inPairs(List<Fold> folds, int most, Relation relation) {
    List<Fold> latest = folds.subList(Math.max(0, folds.size() - most), folds.size());
    for (int i = 0; i < latest.size(); i++) {
      for (int j = 0; j < i; j++) {
        relation.state(latest.get(i), latest.get(j), j == i - 1);
      }
    }
  }

  /** Bodies that are written differently may still agree. */
  private static void relateUnlike(Fold a, Fold b, boolean next) {
    if (!a.shape.symbol().equals(b.shape.symbol())
        && a.shape.op() == b.shape.op()
        && a.value().sort().equals(b.value().sort())) {
      a.facts.add(differ(a, b, List.of(), next && a.shape.op() == Op.ADD ? 2 : 0));
    }
  }

  /** Brings a fold over a map that was written to folds over the maps before the writes. */
  private void peel(Fold fold) {
    if (!peeled.add(fold.value())) {
      return;
    }
    for (int hole = 0; hole < fold.rest.size() && peeled.size() < MAX_PEELED; hole++) {
      Term map =
          fold.rest.get(hole).sort() instanceof Sort.Mapping ? chosen(fold.rest.get(hole)) : ZERO;
      if (map instanceof Term.App choice && choice.op() == Op.ITE) {
        Fold then = fold.with(hole, choice.arg(1));
        Fold otherwise = fold.with(hole, choice.arg(2));
        fold.facts.add(eq(fold.value(), Terms.ite(choice.arg(0), then.value(), otherwise.value())));
        peel(then);
        peel(otherwise);
        return;
      } else if (map instanceof Term.App write
          && write.op() == Op.STORE
          && fold.shape.op() == Op.ADD
          && isReadAtIndex(fold.shape, hole)) {
        Fold before = fold.with(hole, write.arg(0));
        Term index = write.arg(1);
        Term change =
            Terms.ite(
                Arithmetic.within(fold.low, index, fold.limit),
                minus(fold.with(hole, map).at(index), before.at(index)),
                fold.constant(ZERO));
        fold.facts.add(eq(fold.value(), fold.combine(before.value(), change)));
        peel(before);
        return;
      }
    }
    plain.put(fold.value(), fold);
  }

  /** A row of a heap that was written or joined, as a choice of rows. */
  private static Term chosen(Term row) {
    if (row instanceof Term.App read
        && read.op() == Op.SELECT
        && read.arg(0) instanceof Term.App heap) {
      Term array = read.arg(1);
      if (heap.op() == Op.STORE) {
        return Terms.ite(eq(array, heap.arg(1)), heap.arg(2), Terms.select(heap.arg(0), array));
      } else if (heap.op() == Op.ITE) {
        return Terms.ite(
            heap.arg(0), Terms.select(heap.arg(1), array), Terms.select(heap.arg(2), array));
      }
    }
    return row;
  }

  /** Each hole occurs once. */
  private static boolean isReadAtIndex(Fold.Shape shape, int hole) {
    Set<Term> parts = new HashSet<>();
    Terms.collect(shape.body(), parts);
    return parts.contains(Terms.select(shape.holes().get(hole + 1), shape.holes().get(0)));
  }

  private static Term minus(Term a, Term b) {
    return Arithmetic.binary(Op.SUB, a, b);
  }

  /** A sum that is not zero, or a count that is not full, has a term that makes it so. */
  private static void signs(Fold fold, boolean multiplies) {
    Term zero = fold.constant(ZERO);
    Term size = Arithmetic.sub(fold.limit, fold.low);
    fold.facts.add(
        implies(lt(zero, fold.value()), some(fold, "positive", index -> lt(zero, fold.at(index)))));
    if (fold.shape.counts()) {
      fold.facts.add(
          implies(lt(fold.value(), size), some(fold, "missed", index -> eq(fold.at(index), ZERO))));
      Term.Bound any = new Term.Bound("counted", Sort.Scalar.INTEGER);
      Term others = minus(fold.value(), fold.at(any));
      fold.facts.add(
          implies(
              Arithmetic.within(fold.low, any, fold.limit), Arithmetic.within(ZERO, others, size)));
    } else if (multiplies) {
      Term first = fold.at(fold.low);
      fold.facts.add(
          or(
              le(size, ZERO),
              eq(fold.value(), Arithmetic.binary(Op.MUL, fold.constant(size), first)),
              some(fold, "unequal", index -> ne(fold.at(index), first))));
    }
  }

  private static Term some(Fold fold, String kind, UnaryOperator<Term> property) {
    Term index = fold.witness(kind, List.of(fold.low, fold.limit));
    return and(Arithmetic.within(fold.low, index, fold.limit), property.apply(index));
  }

  private static void relate(Fold a, Fold b, boolean next) {
    if (a.rest.equals(b.rest)) {
      Stream.of(b.low, b.limit).forEach(at -> split(a, at));
      Stream.of(a.low, a.limit).forEach(at -> split(b, at));
    } else if (IntStream.range(0, a.rest.size())
        .noneMatch(
            i ->
                a.rest.get(i) instanceof Term.Int
                    && b.rest.get(i) instanceof Term.Int
                    && !a.rest.get(i).equals(b.rest.get(i)))) {
      a.facts.add(differ(a, b, List.of(), next && a.shape.op() == Op.ADD ? 2 : 0));
      if (!a.low.equals(b.low) || !a.limit.equals(b.limit)) {
        a.facts.add(differ(b, a, List.of(), 0));
      }
    }
  }

  private static void split(Fold fold, Term at) {
    if (!at.equals(fold.low) && !at.equals(fold.limit)) {
      fold.facts.add(
          implies(
              and(le(fold.low, at), le(at, fold.limit)),
              eq(fold.value(), fold.combine(fold.over(fold.low, at), fold.over(at, fold.limit)))));
      fold.bound(fold.low, at);
      fold.bound(at, fold.limit);
    }
  }

  /**
   * Over the first one's range, the two differ by their terms at the known indexes, or there is a
   * further one.
   */
  private static Term differ(Fold a, Fold b, List<Term> known, int most) {
    Term expected = b.over(a.low, a.limit);
    for (Term index : known) {
      expected = a.combine(expected, minus(a.at(index), b.at(index)));
    }
    Term further =
        a.witness(
            "differs" + known.size() + b.shape.symbol().name(),
            Stream.concat(Stream.of(a.low, a.limit), b.rest.stream()).toList());
    Term.Bound any = new Term.Bound("compared", Sort.Scalar.INTEGER);
    Term noOther =
        known.size() != 1
            ? Terms.TRUE
            : Terms.forall(
                List.of(any),
                implies(
                    and(Arithmetic.within(a.low, any, a.limit), ne(any, known.get(0))),
                    eq(a.at(any), b.at(any))));
    return or(
        and(eq(a.value(), expected), noOther),
        and(
            Arithmetic.within(a.low, further, a.limit),
            ne(a.at(further), b.at(further)),
            and(known.stream().map(index -> ne(index, further)).toList()),
            known.size() == most
                ? Terms.TRUE
                : differ(a, b, Stream.concat(known.stream(), Stream.of(further)).toList(), most)));
  }
}
