package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What the JDK has promised of the value of a constant such as {@code BigDecimal.valueOf(100)}. */
final class ConstantFacts {
  private ConstantFacts() {}

  /** The call has returned, since the class is initialised, and its result never changes. */
  static Term about(Specs specs, FieldInfo field, Expr made, Term value, Env outer) {
    Expr.Call call =
        made instanceof Expr.New created
            ? new Expr.Call(null, created.constructor(), created.arguments(), true)
            : (Expr.Call) made;
    Program.Target target =
        Objects.requireNonNull(specs.program.target(call.method(), null, call.receiver() != null));
    Env env = outer.enter(null, List.of()).with(inner -> inner.unfolding = List.of(field));
    try {
      Value receiver =
          made instanceof Expr.New
              ? new Value(value, made.type())
              : call.receiver() == null ? null : specs.evaluate(call.receiver(), env).trusted();
      Env callee =
          env.enter(
              receiver,
              call.arguments().stream()
                  .map(argument -> specs.evaluate(argument, env).trusted())
                  .toList());
      List<Term> facts = new ArrayList<>(List.of(Symbols.JDK_MADE.apply(value)));
      for (Contract.Case each : target.contract().cases()) {
        Cases.Entered entered = specs.cases.enter(each, callee);
        each.spec().ensures().stream()
            .flatMap(clause -> clause.expr().conjuncts().stream())
            .filter(
                promise ->
                    !entered.isExceptional()
                        && !Exprs.contains(
                            promise,
                            part -> part instanceof Expr.Fresh || part instanceof Expr.Old))
            .forEach(
                promise ->
                    facts.add(
                        Terms.implies(
                            entered.applies(),
                            specs.weakened(promise, entered.env().withResult(value)))));
      }
      return Terms.and(facts);
    } catch (Unsupported e) {
      return Terms.TRUE;
    }
  }
}
