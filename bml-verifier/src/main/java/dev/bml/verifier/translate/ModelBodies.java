package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Variable;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Verifies a model method: its body is defined, meets its contract, and recurses only on smaller
 * measures.
 */
final class ModelBodies {
  private final Translation t;
  private final Scope scope;

  ModelBodies(Translation t, Scope scope) {
    this.t = t;
    this.scope = scope;
  }

  void check(Clause body) {
    Contract contract = Objects.requireNonNull(scope.contract);
    if (Measures.written(contract) != null || !scope.accessible.isEmpty()) {
      walk(body.expr(), scope.env, Terms.TRUE, contract, body);
    }
    Value value = t.specs.evaluate(body.expr(), scope.env);
    t.clauses.defined(value, Terms.TRUE, () -> Clauses.text("return", body, -1));
    new Exits(t, scope).returning(t.out.keep(value.term()));
  }

  /** Walks the body with the condition under which each part is evaluated. */
  private void walk(Expr expr, Env env, Term reached, Contract contract, Clause body) {
    if (expr instanceof Expr.Let let) {
      walk(let.value(), env, reached, contract, body);
      walk(
          let.body(),
          env.bind(let.variable(), t.specs.evaluate(let.value(), env)),
          reached,
          contract,
          body);
      return;
    } else if (expr instanceof Expr.Quantified all) {
      Env inner = env;
      for (Variable variable : all.variables()) {
        Term any = t.specs.typing.any(variable.name(), variable.type());
        inner = inner.bind(variable, new Value(any, variable.type()));
      }
      walk(all.range(), inner, reached, contract, body);
      walk(
          all.body(),
          inner,
          Terms.and(reached, t.specs.evaluate(all.range(), inner).term()),
          contract,
          body);
      return;
    }
    List<Expr> children = Exprs.children(expr);
    for (int i = 0; i < children.size(); i++) {
      walk(
          children.get(i),
          env,
          Terms.and(reached, i == 0 ? Terms.TRUE : evaluates(expr, i, env)),
          contract,
          body);
    }
    if (!scope.accessible.isEmpty()) {
      Site site = Site.atRoot(t, scope, Site.Rigor.CHECKED, Place.of(body.span()));
      t.out.choose(reached, () -> new Reads(t, site).part(expr, env), () -> {});
    }
    if (Measures.written(contract) != null
        && expr instanceof Expr.Call call
        && isRecursive(call, contract)) {
      Contract callee = Objects.requireNonNull(target(call)).contract();
      Env inner =
          Env.of(
              call.receiver() == null ? null : t.specs.evaluate(call.receiver(), env),
              call.arguments().stream().map(argument -> t.specs.evaluate(argument, env)).toList());
      List<Term> measure =
          Measures.written(callee) == null ? null : t.specs.measures.of(callee, inner);
      t.out.check(
          Terms.implies(reached, Measures.below(measure, scope.standpoint.measure)),
          () ->
              Calls.termination(
                  new Obligation(
                      ProblemKind.TERMINATION, Place.of(body.span()), Calls.MEASURE_STAYS),
                  contract));
    }
  }

  private Term evaluates(Expr parent, int child, Env env) {
    if (parent instanceof Expr.Conditional choice) {
      Term test = t.specs.evaluate(choice.condition(), env).term();
      return child == 1 ? test : Terms.not(test);
    }
    return !(parent instanceof Expr.Binary binary)
        ? Terms.TRUE
        : switch (binary.operator()) {
          case AND, IMPLIES -> t.specs.evaluate(binary.left(), env).term();
          case OR, FOLLOWS -> Terms.not(t.specs.evaluate(binary.left(), env).term());
          default -> Terms.TRUE;
        };
  }

  private Program.@Nullable Target target(Expr.Call call) {
    return t.program.target(call.method(), null, call.receiver() != null && !call.special());
  }

  private boolean isRecursive(Expr.Call call, Contract contract) {
    Program.Target target = target(call);
    return target != null && t.analysis.recursion().leadsTo(target, contract);
  }
}
