package dev.bml.verifier.infer;

import static dev.bml.attributes.Expr.BinaryOperator.AND;
import static dev.bml.attributes.Expr.BinaryOperator.EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.LESS;
import static dev.bml.attributes.Expr.BinaryOperator.LESS_EQUAL;
import static dev.bml.attributes.Expr.BinaryOperator.OR;
import static dev.bml.verifier.bytecode.Expressions.not;
import static dev.bml.verifier.bytecode.Expressions.number;
import static dev.bml.verifier.bytecode.Expressions.relation;
import static dev.bml.verifier.infer.Formulas.call;
import static dev.bml.verifier.infer.Formulas.mentions;
import static dev.bml.verifier.infer.Formulas.minus;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.program.Contract;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses from the method's contract, whose clauses often hold in part on the way. */
final class ContractGuesses {
  private final LoopShape loop;
  private final Contract contract;
  private final List<Expr> guesses = new ArrayList<>();

  /** The elements that a loop has passed: those below the limit or, going down, those above. */
  private record Front(Expr limit, boolean up) {}

  ContractGuesses(LoopShape loop, Contract contract) {
    this.loop = loop;
    this.contract = contract;
  }

  List<Expr> all() {
    Set<Front> fronts = fronts();
    for (Expr promise : contract.promises().toList()) {
      withLocalAsResult(promise);
      fronts.forEach(front -> inPart(promise, front));
      loop.guards.forEach(guard -> forSmallerInput(promise, guard));
    }
    kept();
    return guesses;
  }

  static Stream<Expr> preconditions(Contract contract) {
    return contract.cases().stream()
        .flatMap(each -> each.spec().premises().stream())
        .filter(premise -> premise.variable() == null)
        .flatMap(premise -> premise.clause().expr().conjuncts().stream());
  }

  private Set<Front> fronts() {
    Set<Front> fronts = new LinkedHashSet<>();
    loop.indexes().forEach((index, up) -> fronts.add(new Front(index, up)));
    for (LoopShape.Change change : loop.changes) {
      if (change.name().equals("remove") && loop.iterators.contains(change.receiver())) {
        fronts.add(new Front(call(change.receiver(), LoopShape.ITERATOR, "position", "()I"), true));
      }
    }
    if (!loop.changes.isEmpty() && !fronts.isEmpty() && fronts.stream().noneMatch(Front::up)) {
      // What is read backwards is appended forwards.
      fronts.add(new Front(loop.count, true));
    }
    for (Expr guard : loop.guards) {
      // Two bounds that close in on each other, as in a binary search.
      if (guard instanceof Expr.Binary test
          && (test.operator() == LESS || test.operator() == LESS_EQUAL)
          && test.left().type().isIntegral()
          && loop.changed.contains(test.left())
          && loop.changed.contains(test.right())) {
        fronts.add(new Front(test.left(), true));
        fronts.add(new Front(test.right(), false));
        if (test.operator() == LESS && !loop.steps.containsKey(test.right())) {
          fronts.add(new Front(minus(test.right(), number(1)), false));
        }
      }
    }
    return fronts;
  }

  private void inPart(Expr promise, Front front) {
    Expr partial =
        Exprs.replace(promise, part -> part instanceof Expr.Quantified q ? cut(q, front) : null);
    if (partial.equals(promise)) {
      return;
    }
    withLocalAsResult(partial);
    if (!hasResult(partial)) {
      guesses.add(partial);
    }
    // A search has found nothing so far, or it would have ended.
    Exprs.forEach(
        partial,
        part -> {
          if (part instanceof Expr.Quantified q
              && !part.equals(partial)
              && q.type() == Primitive.BOOLEAN
              && mentions(q.range(), front.limit())) {
            Expr unsettled = q.quantifier() == Expr.Quantifier.FORALL ? q : not(q);
            if (!hasResult(q) && loop.isSearch()) {
              guesses.add(unsettled);
            } else if (q.quantifier() == Expr.Quantifier.FORALL) {
              withLocalAsResult(q);
            }
          }
        });
  }

  /** A loop that counts up to a parameter has the result for each smaller value on the way. */
  private void forSmallerInput(Expr promise, Expr guard) {
    if (guard instanceof Expr.Binary test
        && (test.operator() == LESS || test.operator() == LESS_EQUAL)
        && loop.steps.getOrDefault(test.left(), 0L) == 1
        && test.right() instanceof Expr.Local bound
        && !loop.varies(bound)) {
      Expr reached =
          test.operator() == LESS
              ? test.left()
              : new Expr.Cast(Expr.CastKind.FITS, minus(test.left(), number(1)), bound.type());
      Expr smaller =
          Exprs.replace(
              promise,
              part ->
                  part instanceof Expr.Parameter parameter && parameter.name().equals(bound.name())
                      ? reached
                      : null);
      if (!smaller.equals(promise)) {
        withLocalAsResult(smaller);
      }
    }
  }

  private void withLocalAsResult(Expr formula) {
    Set<Type> results = new HashSet<>();
    Exprs.forEach(
        formula,
        part -> results.addAll(part instanceof Expr.Result ? List.of(part.type()) : List.of()));
    for (Expr value : results.stream().flatMap(this::resultsToBe).toList()) {
      Expr guess = Exprs.replace(formula, part -> part instanceof Expr.Result ? value : null);
      guesses.add(guess);
      if (loop.changed.contains(value) && value.type().isReference()) {
        guesses.add(relation(OR, relation(EQUAL, value, new Expr.NullLiteral()), guess));
      } else if (loop.changed.contains(value) && needsAnElement(formula)) {
        guesses.add(relation(OR, relation(EQUAL, loop.count, number(0)), guess));
      }
    }
  }

  private Stream<Expr> resultsToBe(Type type) {
    Stream<Expr> texts =
        type.equals(Type.ClassType.STRING)
            ? loop.locals(new Type.ClassType(LoopShape.BUILDER)).stream()
                .map(
                    local ->
                        call(
                            local,
                            LoopShape.BUILDER,
                            "text",
                            "()" + Type.ClassType.STRING.descriptor()))
            : Stream.empty();
    Stream<Expr> locals =
        loop.locals(type).stream()
            .filter(
                local ->
                    loop.varies(local)
                        ? !loop.isIndex(local)
                        : local.type().isReference() && loop.writes(local));
    return Stream.concat(texts, locals);
  }

  private static boolean hasResult(Expr formula) {
    return Exprs.contains(formula, Expr.Result.class::isInstance);
  }

  private static boolean needsAnElement(Expr formula) {
    return formula instanceof Expr.Quantified q && q.quantifier() == Expr.Quantifier.EXISTS;
  }

  /** The quantifier over just those values of its first variable that the front has passed. */
  private static Expr cut(Expr.Quantified q, Front front) {
    Expr variable = new Expr.Bound(q.variables().get(0));
    if (!variable.type().isIntegral()) {
      return q;
    }
    Expr passed =
        front.up()
            ? relation(LESS, variable, front.limit())
            : relation(LESS, front.limit(), variable);
    Expr range =
        q.variables().size() > 1
            ? relation(AND, q.range(), passed)
            : Exprs.replace(
                q.range(),
                part ->
                    part instanceof Expr.Binary bound
                            && (bound.operator() == LESS || bound.operator() == LESS_EQUAL)
                            && (front.up() ? bound.left() : bound.right()).equals(variable)
                        ? passed
                        : null);
    return new Expr.Quantified(q.quantifier(), q.variables(), range, q.body(), q.type());
  }

  /** What the precondition says of the heap often stays true while the loop writes it. */
  private void kept() {
    if (loop.stores.stream().allMatch(store -> store.target() instanceof Expr.Local)
        && loop.changes.stream().allMatch(LoopShape.Change::isStep)) {
      return;
    }
    preconditions(contract)
        .filter(
            conjunct ->
                Exprs.contains(
                    conjunct,
                    part ->
                        part instanceof Expr.Field
                            || part instanceof Expr.Element
                            || part instanceof Expr.Call))
        .forEach(guesses::add);
    contract
        .promises()
        .filter(promise -> !Exprs.contains(promise, Expr.Result.class::isInstance))
        .forEach(guesses::add);
    List<Type> types = contract.method().signature().parameterTypes();
    IntStream.range(0, types.size())
        .filter(i -> contract.nonNull().get(i) > 1)
        .forEach(
            i ->
                guesses.add(
                    new Expr.NonNullElements(
                        new Expr.Parameter(i, contract.method().parameterName(i), types.get(i)))));
  }
}
