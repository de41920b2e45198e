package dev.bml.verifier.spec;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** What the JDK has promised of the value of a constant such as {@code BigDecimal.valueOf(100)}. */
final class ConstantFacts {

  private final Program program;
  private final Emitter out;
  private final Evaluator evaluator;
  private final Cases specCases;

  ConstantFacts(Program program, Emitter out, Evaluator evaluator, Cases specCases) {
    this.program = program;
    this.out = out;
    this.evaluator = evaluator;
    this.specCases = specCases;
  }

  /** The call has returned, since the class is initialised, and its result never changes. */
  Term about(FieldInfo field, Expr made, Term value, Env outer) {
    Expr.Call call =
        made instanceof Expr.New created
            ? new Expr.Call(null, created.constructor(), created.arguments(), true)
            : (Expr.Call) made;
    Program.Target target =
        Objects.requireNonNull(program.target(call.method(), null, call.receiver() != null));
    Env env = outer.enter(null, List.of()).with(inner -> inner.unfolding = List.of(field));
    try {
      List<Term> facts =
          new ArrayList<>(
              made.type().equals(Type.ClassType.STRING)
                  ? List.of()
                  : List.of(Symbols.JDK_MADE.apply(value)));
      // An object that the initialiser made on the way is one of its own, which exists.
      Function<Expr, Value> operand =
          expr -> {
            if (!expr.type().isReference()
                || !(expr instanceof Expr.Call || expr instanceof Expr.New)) {
              return evaluator.evaluate(expr, env).trusted();
            }
            Term part = out.any(Reason.JDK, "part", Sort.Scalar.REF);
            facts.add(
                Terms.and(Symbols.instanceOf(part, expr.type()), about(field, expr, part, outer)));
            return new Value(part, expr.type());
          };
      Value receiver =
          made instanceof Expr.New
              ? new Value(value, made.type())
              : call.receiver() == null ? null : operand.apply(call.receiver());
      Env callee = env.enter(receiver, call.arguments().stream().map(operand).toList());
      for (Contract.Case each : target.contract().cases()) {
        Cases.Entered entered = specCases.enter(each, callee);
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
                            evaluator.weakened(promise, entered.env().withResult(value)))));
      }
      return Terms.and(facts);
    } catch (Unsupported e) {
      return Terms.TRUE;
    }
  }
}
