package dev.bml.verifier.heap;

import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Theory;
import dev.bml.verifier.program.ClassInfo;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The facts about {@link Symbols} that one method's queries need. Each query gets only its own. */
public final class Background implements Theory {
  private final Analysis analysis;
  private final Term allocatedAtStart;
  private final @Nullable ClassInfo initializing;
  private final FoldFacts folds = new FoldFacts();

  /**
   * The constants of a class that is being initialised do not exist yet, so nothing is said of
   * them.
   */
  public Background(Analysis analysis, Term allocatedAtStart, @Nullable ClassInfo initializing) {
    this.analysis = analysis;
    this.allocatedAtStart = allocatedAtStart;
    this.initializing = initializing;
  }

  public FoldFacts folds() {
    return folds;
  }

  @Override
  public boolean isFold(Term term) {
    return folds.isFold(term);
  }

  @Override
  public List<Term> axioms(Set<Term> given) {
    Set<Term> terms = new LinkedHashSet<>(given);
    Set<Term> axioms = new LinkedHashSet<>();
    Consumer<List<Term>> add =
        facts ->
            facts.stream()
                .map(Background::close)
                .filter(axioms::add)
                .forEach(fact -> Terms.collect(fact, terms));
    add.accept(folds.about(terms));
    add.accept(Formats.about(terms));
    add.accept(
        new ObjectFacts(analysis.program().hierarchy(), allocatedAtStart, initializing)
            .about(terms));
    add.accept(new ValueFacts(analysis.program(), allocatedAtStart).about(terms));
    add.accept(new TypeFacts(analysis.program().hierarchy()).about(terms));
    axioms.remove(Terms.TRUE);
    return List.copyOf(axioms);
  }

  /** A fact for all values of its loose variables that lie within their sorts. */
  public static Term close(Term fact) {
    List<Term> bounds =
        fact.loose().stream()
            .sorted(Comparator.comparing(Term.Bound::name))
            .map(Terms::typed)
            .toList();
    return Terms.close(Terms.implies(Terms.and(bounds), fact));
  }

  /** The applications of a function among some terms. */
  static List<Term.App> uses(Set<Term> terms, Symbol symbol) {
    return terms.stream().filter(symbol::heads).map(Term.App.class::cast).toList();
  }
}
