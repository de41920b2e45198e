package dev.bml.verifier.prove;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Theory;
import dev.bml.verifier.theory.DivisionFacts;
import dev.bml.verifier.vc.Queries;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weakens a query to one without quantifiers, by using each at the values that {@link Triggers}
 * picks, round by round. Unlike the solver's own patterns, this sees through arithmetic, cannot
 * loop, and lets the theories speak of the terms that it makes. Only unsatisfiable carries over.
 */
final class Grounding {
  private static final int MAX_INSTANCES = 3000;

  private final Theory theory;
  private final Triggers triggers = new Triggers();
  private final Set<Term> formulas = new LinkedHashSet<>();
  private final Map<Term, Term> flags = new HashMap<>();
  private final Map<List<Object>, Term> flagged = new HashMap<>();
  private final Map<Term.App, Set<List<Linear>>> used = new LinkedHashMap<>();
  private final Map<Term, Term> abstracted = new HashMap<>();

  /** The terms that the theories are asked about: not those of their own lemmas. */
  private final Set<Term> terms = new LinkedHashSet<>();

  private final Set<Term> ofLemmas = new HashSet<>();

  /** Those of the last round only. A theory may number things, and does so anew each time. */
  private List<Term> lemmas = List.of();

  private int instances;
  private int witnesses;

  Grounding(List<Term> query, Theory theory) {
    this.theory = theory;
    query.forEach(formula -> add(formula, true));
    addLemmas();
  }

  /** Makes another round, and says whether it has added anything. */
  boolean deepen() {
    int before = formulas.size();
    Map<Term.App, List<Triggers.Row>> round = new LinkedHashMap<>();
    used.keySet().forEach(quantifier -> round.put(quantifier, triggers.rows(quantifier)));
    round.forEach((quantifier, rows) -> rows.forEach(row -> use(quantifier, row)));
    addLemmas();
    return formulas.size() > before;
  }

  /** Quotients and remainders by an unknown are functions here, known only by their lemmas. */
  List<Term> formulas() {
    return Stream.concat(formulas.stream(), lemmas.stream()).map(this::withoutDivision).toList();
  }

  private Term withoutDivision(Term term) {
    Term known = abstracted.get(term);
    if (known != null || !(term instanceof Term.App app)) {
      return Objects.requireNonNullElse(known, term);
    }
    List<Term> args = app.args().stream().map(this::withoutDivision).toList();
    Term result =
        DivisionFacts.isDivision(app)
            ? Symbol.of(
                    app.op().name(), Sort.Scalar.INTEGER, Sort.Scalar.INTEGER, Sort.Scalar.INTEGER)
                .apply(args)
            : args.equals(app.args()) ? app : Terms.rebuild(app, args);
    abstracted.put(term, result);
    return result;
  }

  private void addLemmas() {
    lemmas = theory.lemmas(terms).stream().map(lemma -> flag(lemma, true, false)).toList();
    lemmas.forEach(lemma -> note(lemma, false));
  }

  private void add(Term formula, boolean proper) {
    Term ground = flag(formula, true, proper);
    if (!ground.equals(Terms.TRUE)) {
      formulas.add(ground);
      note(ground, proper);
    }
  }

  private void note(Term term, boolean proper) {
    if (terms.contains(term) || (!proper && !ofLemmas.add(term))) {
      return;
    } else if (term instanceof Term.App app) {
      app.args().forEach(arg -> note(arg, proper));
    }
    if (proper) {
      terms.add(term);
    }
    if (proper || !theory.needsLemmas(term)) {
      triggers.note(term, proper);
    }
    if (term instanceof Term.Var constant && Queries.SKOLEM.matcher(constant.name()).matches()) {
      triggers.noteWitness(constant);
    }
  }

  /**
   * The term with a flag for each outermost quantifier. It is {@code positive} if it may have to
   * hold.
   */
  private Term flag(Term term, boolean positive, boolean proper) {
    if (!term.hasQuantifier()) {
      return term;
    }
    List<Object> key = List.of(term, positive);
    Term result = flagged.get(key);
    if (result == null) {
      Term.App app = (Term.App) term;
      result =
          app.op() == Op.FORALL || app.op() == Op.EXISTS
              ? quantifier(app, positive, proper)
              : Terms.rebuild(
                  app,
                  IntStream.range(0, app.args().size())
                      .mapToObj(i -> operand(app, i, positive, proper))
                      .toList());
      flagged.put(key, result);
    }
    return result;
  }

  private Term operand(Term.App app, int index, boolean positive, boolean proper) {
    Term operand = app.arg(index);
    return switch (app.op()) {
      case AND, OR -> flag(operand, positive, proper);
      case NOT, IMPLIES -> flag(operand, positive == (index == 1), proper);
      default -> {
        flag(operand, !positive, proper);
        yield flag(operand, positive, proper);
      }
    };
  }

  private Term quantifier(Term.App quantifier, boolean positive, boolean proper) {
    Term flag =
        flags.computeIfAbsent(
            quantifier,
            unused -> new Term.Var("quantifier#" + flags.size(), Sort.Scalar.BOOL, true));
    if (positive == (quantifier.op() == Op.FORALL)) {
      used.putIfAbsent(quantifier, new HashSet<>());
    } else {
      Term body =
          instance(
              quantifier,
              variables(quantifier).stream()
                  .<Term>map(
                      variable ->
                          new Term.Var("witness#some0_" + witnesses++, variable.sort(), true))
                  .toList());
      add(positive ? Terms.implies(flag, body) : Terms.implies(body, flag), proper);
    }
    return flag;
  }

  private void use(Term.App quantifier, Triggers.Row row) {
    if (instances >= MAX_INSTANCES
        || !Objects.requireNonNull(used.get(quantifier)).add(row.values())) {
      return;
    }
    List<Term> variables = variables(quantifier);
    List<Term> values = row.values().stream().map(Linear::term).toList();
    Term typed =
        Terms.and(
            IntStream.range(0, values.size())
                .filter(i -> variables.get(i).sort().isBoundedNumber())
                .mapToObj(i -> Arithmetic.inRange(variables.get(i).sort(), values.get(i)))
                .toList());
    Term flag = Objects.requireNonNull(flags.get(quantifier));
    Term body = instance(quantifier, values);
    instances++;
    add(
        Terms.implies(
            typed,
            quantifier.op() == Op.FORALL ? Terms.implies(flag, body) : Terms.implies(body, flag)),
        row.proper());
  }

  private static List<Term> variables(Term.App quantifier) {
    return quantifier.args().subList(0, quantifier.args().size() - 1);
  }

  private static Term instance(Term.App quantifier, List<Term> values) {
    List<Term> variables = variables(quantifier);
    Term body = quantifier.last();
    for (int i = 0; i < variables.size(); i++) {
      body = Terms.put(body, variables.get(i), values.get(i));
    }
    return body;
  }
}
