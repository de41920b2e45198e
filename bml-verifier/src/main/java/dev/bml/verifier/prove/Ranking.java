package dev.bml.verifier.prove;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.vc.Condition;
import dev.bml.verifier.vc.Queries;
import dev.bml.verifier.vc.Reach;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out whether a loop ends: a failure after one that does not is no real one. */
final class Ranking {
  private Ranking() {}

  /**
   * A formula that cannot hold at the back edge for ever. Without a written measure, the distance
   * between the two sides of an exit test serves as one.
   */
  static Term progress(Condition.Cycle cycle, Map<Term, Condition.Unknown> unknowns) {
    if (cycle.loop().onRepeat().stream()
        .anyMatch(
            command ->
                command instanceof Command.Assert check
                    && check.obligation().kind() == ProblemKind.TERMINATION)) {
      return Terms.TRUE;
    }
    List<Reach> body =
        Queries.before(List.of(Objects.requireNonNull(cycle.back()))).stream()
            .filter(point -> point.index() > cycle.head().index())
            .toList();
    Set<Term> flags = body.stream().<Term>map(Reach::flag).collect(Collectors.toSet());
    Predicate<Term> ofBody =
        term ->
            flags.contains(term)
                || Stream.ofNullable(unknowns.get(term))
                    .anyMatch(unknown -> unknown.number() >= cycle.unknowns());
    Map<Term, Term> next = new HashMap<>();
    IntStream.range(0, cycle.atHead().size())
        .forEach(i -> next.put(cycle.atHead().get(i), cycle.atBack().get(i)));
    for (Reach point : body) {
      boolean exitTest =
          !point.facts().isEmpty()
              && point.facts().get(0).decides()
              && body.stream().filter(other -> other.from().equals(point.from())).count() == 1;
      Term measure = exitTest ? distance(point.facts().get(0).formula()) : null;
      if (measure != null) {
        Set<Term> parts = new HashSet<>();
        Terms.collect(measure, parts);
        Term after = Terms.substitute(measure, next::get);
        if (parts.stream().noneMatch(ofBody) && !after.equals(measure)) {
          return Terms.and(Arithmetic.le(Terms.ZERO, measure), Arithmetic.lt(after, measure));
        }
      }
    }
    return Terms.FALSE;
  }

  private static @Nullable Term distance(Term test) {
    boolean negated = test.is(Op.NOT);
    if (!((negated ? Terms.not(test) : test) instanceof Term.App comparison)
        || !(comparison.is(Op.LT) || comparison.is(Op.LE) || (negated && comparison.is(Op.EQ)))
        || !comparison.args().stream()
            .map(Term::sort)
            .allMatch(sort -> sort == Sort.Scalar.INTEGER || sort.isBoundedNumber())) {
      return null;
    }
    Term up = Arithmetic.sub(comparison.arg(1), comparison.arg(0));
    Term down = Arithmetic.sub(comparison.arg(0), comparison.arg(1));
    return comparison.is(Op.EQ)
        ? Terms.ite(Arithmetic.le(Terms.ZERO, up), up, down)
        : negated ? down : up;
  }
}
