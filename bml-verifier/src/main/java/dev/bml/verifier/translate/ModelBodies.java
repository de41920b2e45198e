package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Variable;
import dev.bml.verifier.call.Termination;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.Recursion;
import dev.bml.verifier.frame.ReadChecks;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Verifies a model method: its body is defined, meets its contract, and recurses only on smaller
 * measures.
 */
public final class ModelBodies {

  private final Program program;
  private final Recursion recursion;
  private final Emitter out;
  private final Evaluator evaluator;
  private final Checks checks;
  private final ClauseChecks clauseChecks;
  private final Exits exits;
  private final Measures measures;
  private final ReadChecks readChecks;
  private final Typing typing;

  public ModelBodies(
      Program program,
      Recursion recursion,
      Emitter out,
      Evaluator evaluator,
      Checks checks,
      ClauseChecks clauseChecks,
      Exits exits,
      Measures measures,
      ReadChecks readChecks,
      Typing typing) {
    this.program = program;
    this.recursion = recursion;
    this.out = out;
    this.evaluator = evaluator;
    this.checks = checks;
    this.clauseChecks = clauseChecks;
    this.exits = exits;
    this.measures = measures;
    this.readChecks = readChecks;
    this.typing = typing;
  }

  void check(Routine routine, Clause body) {
    Contract contract = Objects.requireNonNull(routine.contract);
    if (contract.measured() != null || !routine.accessible.isEmpty()) {
      walk(routine, body.expr(), routine.env, Terms.TRUE, contract, body);
    }
    Value value = evaluator.evaluate(body.expr(), routine.env);
    clauseChecks.defined(value, Terms.TRUE, () -> ClauseChecks.text("return", body, -1));
    exits.returning(routine, out.keep(value.term()));
  }

  /** Walks the body with the condition under which each part is evaluated. */
  private void walk(
      Routine routine, Expr expr, Env env, Term reached, Contract contract, Clause body) {
    if (expr instanceof Expr.Let let) {
      walk(routine, let.value(), env, reached, contract, body);
      walk(
          routine,
          let.body(),
          env.bind(let.variable(), evaluator.evaluate(let.value(), env)),
          reached,
          contract,
          body);
      return;
    } else if (expr instanceof Expr.Quantified all) {
      Env inner = env;
      for (Variable variable : all.variables()) {
        Term any = typing.any(Reason.INPUT, variable.name(), variable.type());
        inner = inner.bind(variable, new Value(any, variable.type()));
      }
      walk(routine, all.range(), inner, reached, contract, body);
      walk(
          routine,
          all.body(),
          inner,
          Terms.and(reached, evaluator.evaluate(all.range(), inner).term()),
          contract,
          body);
      return;
    }
    List<Expr> children = Exprs.children(expr);
    for (int i = 0; i < children.size(); i++) {
      walk(
          routine,
          children.get(i),
          env,
          Terms.and(reached, i == 0 ? Terms.TRUE : evaluates(expr, i, env)),
          contract,
          body);
    }
    if (!routine.accessible.isEmpty()) {
      Site site = checks.atRoot(routine, Site.Rigor.CHECKED, Place.of(body.span()));
      out.choose(reached, () -> readChecks.part(site, expr, env), () -> {});
    }
    if (contract.measured() != null
        && expr instanceof Expr.Call call
        && isRecursive(call, contract)) {
      Contract callee = Objects.requireNonNull(target(call)).contract();
      Env inner =
          env.ofCall(
              call.receiver() == null ? null : evaluator.evaluate(call.receiver(), env),
              call.arguments().stream()
                  .map(argument -> evaluator.evaluate(argument, env))
                  .toList());
      List<Term> measure = callee.measured() == null ? null : measures.of(callee, inner);
      out.check(
          Terms.implies(reached, Measures.below(measure, routine.context.measure)),
          () ->
              Termination.ofMeasure(
                  new Obligation(
                      ProblemKind.TERMINATION, Place.of(body.span()), Termination.MEASURE_STAYS),
                  contract));
    }
  }

  private Term evaluates(Expr parent, int child, Env env) {
    if (parent instanceof Expr.Conditional choice) {
      Term test = evaluator.evaluate(choice.condition(), env).term();
      return child == 1 ? test : Terms.not(test);
    }
    return !(parent instanceof Expr.Binary binary)
        ? Terms.TRUE
        : switch (binary.operator()) {
          case AND, IMPLIES -> evaluator.evaluate(binary.left(), env).term();
          case OR, FOLLOWS -> Terms.not(evaluator.evaluate(binary.left(), env).term());
          default -> Terms.TRUE;
        };
  }

  private Program.@Nullable Target target(Expr.Call call) {
    return program.target(call.method(), null, call.receiver() != null && !call.special());
  }

  private boolean isRecursive(Expr.Call call, Contract contract) {
    Program.Target target = target(call);
    return target != null && recursion.leadsTo(target, contract);
  }
}
