package dev.bml.verifier.vc;

import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.App;
import dev.bml.verifier.il.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Settles comparisons without the solver, from bounds on the difference of two terms. Bounds are
 * worked out on demand and kept, so a row of branches costs time linear in its length, where a
 * solver would search the paths. The idea is that of Bodik, Gupta and Sarkar's ABCD.
 */
final class Bounds {
  /** Stands for no bound. A bound of more than 128 bits is given up for it. */
  private static final BigInteger FAR = BigInteger.ONE.shiftLeft(1024);

  private static final Interval ANY = new Interval(FAR.negate(), FAR);
  private static final Interval SAME = Interval.of(0, 0);

  /** How many points back a run's facts are used, and how deep in a term. */
  private static final int POINTS = 8;

  private static final int DEPTH = 4;
  private static final int LINKS = 8;

  private final Map<Term, List<Link>> everywhere = new HashMap<>();
  private final Map<Term, Reach> flags = new HashMap<>();
  private final Map<Term, Map<Term, Interval>> differences = new HashMap<>();

  /** That some term minus the other lies within the offset. */
  private record Link(Term other, Interval offset) {}

  /** Notes a formula that holds at every point from now on. */
  void holdsEverywhere(Term formula) {
    Map<Term, List<Link>> links = new HashMap<>();
    read(formula, true, links);
    links.forEach(
        (term, more) -> {
          more.forEach(link -> add(everywhere, term, link));
          differences.remove(term);
        });
  }

  /** Notes a point whose flag will be the condition of a choice. */
  void chooses(Reach point) {
    flags.put(point.flag(), point);
  }

  /** Whether the formula is sure to hold on the runs that get to the point. */
  boolean proves(Term formula, Reach at, List<Reach.Fact> since) {
    Map<Term, List<Link>> facts = new HashMap<>();
    read(since, facts);
    read(at, facts);
    return proves(formula, true, facts);
  }

  private boolean proves(Term formula, boolean truth, Map<Term, List<Link>> facts) {
    if (!(formula instanceof App app)) {
      return formula.equals(Terms.bool(truth));
    }
    return switch (app.op()) {
      case NOT -> proves(app.arg(0), !truth, facts);
      case AND, OR ->
          (app.op() == Op.AND) == truth
              ? app.args().stream().allMatch(part -> proves(part, truth, facts))
              : app.args().stream().anyMatch(part -> proves(part, truth, facts));
      case IMPLIES -> truth && proves(app.arg(1), true, facts);
      default -> {
        Interval wanted = offset(app, truth);
        yield wanted != null && isWithin(app.arg(0), app.arg(1), wanted, facts);
      }
    };
  }

  private boolean isWithin(Term a, Term b, Interval wanted, Map<Term, List<Link>> facts) {
    Interval found =
        plus(bound(a, Terms.ZERO, facts, DEPTH), negate(bound(b, Terms.ZERO, facts, DEPTH)));
    if (!wanted.contains(found) && !(a instanceof Term.Int || b instanceof Term.Int)) {
      found = meet(found, meet(difference(a, b, facts), negate(difference(b, a, facts))));
    }
    return wanted.contains(found);
  }

  private Interval difference(Term a, Term b, Map<Term, List<Link>> facts) {
    if (b instanceof App app && app.op() == Op.FITS) {
      return difference(a, app.arg(0), facts);
    } else if (b instanceof App app && app.op() == Op.ADD && app.arg(1) instanceof Term.Int n) {
      return plus(difference(a, app.arg(0), facts), negate(own(n)));
    }
    return bound(a, b, facts, DEPTH);
  }

  /** Bounds on {@code term - base} where the facts hold. */
  private Interval bound(Term term, Term base, Map<Term, List<Link>> facts, int depth) {
    Interval found = bound(term, base);
    if (facts.isEmpty() || depth == 0) {
      return found;
    }
    for (Link link : facts.getOrDefault(term, List.of())) {
      found = meet(found, plus(bound(link.other(), base), link.offset()));
    }
    return meet(found, byOperator(term, base, facts, depth - 1));
  }

  /** Bounds on {@code term - base} at any point. */
  private Interval bound(Term term, Term base) {
    if (term.equals(base)) {
      return SAME;
    } else if (term instanceof Term.Int && base.equals(Terms.ZERO)) {
      return own(term);
    }
    Map<Term, Interval> known = differences.computeIfAbsent(term, unused -> new HashMap<>(4));
    Interval found = known.get(base);
    if (found != null) {
      return found;
    }
    found =
        base.equals(Terms.ZERO)
            ? own(term)
            : plus(bound(term, Terms.ZERO), negate(bound(base, Terms.ZERO)));
    // Facts can form a cycle, which ends at this entry.
    known.put(base, found);
    for (Link link : everywhere.getOrDefault(term, List.of())) {
      found = meet(found, plus(bound(link.other(), base), link.offset()));
    }
    found =
        meet(
            found,
            term instanceof App app && app.op() == Op.ITE
                ? hull(arm(app, true, base), arm(app, false, base))
                : byOperator(term, base, Map.of(), 0));
    known.put(base, found);
    return found;
  }

  private Interval arm(App choice, boolean truth, Term base) {
    Map<Term, List<Link>> facts = new HashMap<>();
    read(choice.arg(0), truth, facts);
    Reach point = flags.get(choice.arg(0));
    if (truth && point != null) {
      read(point, facts);
    }
    return bound(choice.arg(truth ? 1 : 2), base, facts, DEPTH);
  }

  private Interval byOperator(Term term, Term base, Map<Term, List<Link>> facts, int depth) {
    if (!(term instanceof App app)) {
      return ANY;
    }
    return switch (app.op()) {
      case FITS -> bound(app.arg(0), base, facts, depth);
      case WRAP ->
          Objects.requireNonNull(app.sort().interval())
                  .contains(bound(app.arg(0), Terms.ZERO, facts, depth))
              ? bound(app.arg(0), base, facts, depth)
              : ANY;
      case ADD -> {
        int left = app.arg(0) instanceof Term.Int ? 1 : 0;
        yield plus(
            bound(app.arg(left), base, facts, depth),
            bound(app.arg(1 - left), Terms.ZERO, facts, depth));
      }
      case SUB ->
          plus(
              bound(app.arg(0), base, facts, depth),
              negate(bound(app.arg(1), Terms.ZERO, facts, depth)));
      default -> ANY;
    };
  }

  private static void read(Reach point, Map<Term, List<Link>> into) {
    Reach at = point;
    for (int i = 0; i < POINTS && at.from().size() == 1; i++) {
      read(at.facts(), into);
      at = at.from().get(0);
    }
  }

  private static void read(List<Reach.Fact> facts, Map<Term, List<Link>> into) {
    for (Reach.Fact fact : facts) {
      // An independent assert may be withdrawn once it has failed.
      if (fact.asserted() == null || !fact.asserted().isIndependent()) {
        read(fact.formula(), true, into);
      }
    }
  }

  private static void read(Term formula, boolean truth, Map<Term, List<Link>> into) {
    if (!(formula instanceof App app)) {
      return;
    }
    Interval offset = offset(app, truth);
    if (offset != null) {
      add(into, app.arg(0), new Link(app.arg(1), offset));
      add(into, app.arg(1), new Link(app.arg(0), negate(offset)));
    } else if (app.op() == Op.NOT) {
      read(app.arg(0), !truth, into);
    } else if (app.op() == (truth ? Op.AND : Op.OR)) {
      app.args().forEach(part -> read(part, truth, into));
    }
  }

  private static void add(Map<Term, List<Link>> into, Term term, Link link) {
    if (!(term instanceof Term.Int)) {
      List<Link> links = into.computeIfAbsent(term, unused -> new ArrayList<>());
      if (links.size() < LINKS) {
        links.add(link);
      }
    }
  }

  /** The values of left minus right for which a comparison of integers has this truth. */
  private static @Nullable Interval offset(App app, boolean truth) {
    if (app.args().size() != 2 || !app.arg(0).sort().isInteger()) {
      return null;
    }
    return switch (app.op()) {
      case EQ -> truth ? SAME : null;
      case LE ->
          truth ? new Interval(ANY.low(), BigInteger.ZERO) : new Interval(BigInteger.ONE, FAR);
      case LT ->
          truth
              ? new Interval(ANY.low(), BigInteger.ONE.negate())
              : new Interval(BigInteger.ZERO, FAR);
      default -> null;
    };
  }

  private static Interval own(Term term) {
    Interval own = term.interval();
    return own == null ? ANY : plus(own, SAME);
  }

  private static Interval plus(Interval a, Interval b) {
    return new Interval(plus(a.low(), b.low(), ANY.low()), plus(a.high(), b.high(), FAR));
  }

  private static BigInteger plus(BigInteger a, BigInteger b, BigInteger none) {
    return a.bitLength() > 128 || b.bitLength() > 128 ? none : a.add(b);
  }

  private static Interval negate(Interval a) {
    return new Interval(a.high().negate(), a.low().negate());
  }

  private static Interval meet(Interval a, Interval b) {
    return new Interval(a.low().max(b.low()), a.high().min(b.high()));
  }

  private static Interval hull(Interval a, Interval b) {
    return new Interval(a.low().min(b.low()), a.high().max(b.high()));
  }
}
