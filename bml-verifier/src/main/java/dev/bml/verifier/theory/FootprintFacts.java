package dev.bml.verifier.theory;

import static dev.bml.verifier.il.Sort.Scalar.INTEGER;

import dev.bml.attributes.Type.ValueType.Kind;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A function of the {@link Heap#STAMPS} keeps its value while nothing in its footprint is written.
 */
public final class FootprintFacts {
  private static final String READS = "reads ";

  private FootprintFacts() {}

  /**
   * The formula that an application, which has the stamps among its arguments, depends only on a
   * set of locations.
   */
  public static Term reads(Term.App use, Term locations) {
    List<Term> arguments = Stream.concat(use.args().stream(), Stream.of(locations)).toList();
    List<Sort> sorts =
        Stream.concat(use.args().stream().map(Term::sort), Stream.of(INTEGER)).toList();
    return new Symbol(READS + use.symbol(), sorts, Sort.Scalar.BOOL).apply(arguments);
  }

  /**
   * Each use whose footprint is known is compared with the same one in the states that come after
   * it.
   */
  static List<Term> about(ValueTheory values, Set<Term> terms) {
    List<Term.App> known = new ArrayList<>();
    Set<Term> facts = new LinkedHashSet<>();
    for (Term term : terms) {
      if (term instanceof Term.App app && app.op() == Op.APPLY && app.loose().isEmpty()) {
        if (app.symbol().startsWith(READS)) {
          known.add(app);
        }
        known.stream()
            .filter(earlier -> earlier.symbol().equals(READS + app.symbol()))
            .forEach(earlier -> facts.add(kept(values, earlier, app)));
      }
    }
    return List.copyOf(facts);
  }

  private static Term kept(ValueTheory values, Term.App reads, Term.App later) {
    List<Term> arguments = reads.args().subList(0, reads.args().size() - 1);
    int at = arguments.stream().map(Term::sort).toList().indexOf(Heap.STAMPS.sort());
    Term before = arguments.get(at);
    Term after = later.arg(at);
    List<Term> moved = new ArrayList<>(arguments);
    moved.set(at, after);
    List<Term> written =
        ValueTheory.LOCATION.stream()
            .map(
                coordinate ->
                    Symbol.of(
                            "written " + coordinate.name(),
                            INTEGER,
                            INTEGER,
                            before.sort(),
                            after.sort())
                        .apply(reads.last(), before, after))
            .toList();
    return Terms.or(
        Terms.eq(Terms.rebuild(later, arguments), Terms.rebuild(later, moved)),
        Terms.not(reads),
        Terms.and(
            values.has(Kind.LOCSET, reads.last(), written),
            Terms.ne(Heap.stamp(before, written), Heap.stamp(after, written))));
  }
}
