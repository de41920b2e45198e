package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Statement;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Explanations;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Cases;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.function.Supplier;

/** The statements that only prove or assume, which code and the bodies of model methods share. */
public final class Claims {
  private final Program program;
  private final Emitter out;
  private final ProofNotes notes;
  private final Evaluator evaluator;
  private final ClauseChecks clauseChecks;
  private final Explanations explanations;
  private final Cases specCases;

  public Claims(
      Program program,
      Emitter out,
      ProofNotes notes,
      Evaluator evaluator,
      ClauseChecks clauseChecks,
      Explanations explanations,
      Cases specCases) {
    this.program = program;
    this.out = out;
    this.notes = notes;
    this.evaluator = evaluator;
    this.clauseChecks = clauseChecks;
    this.explanations = explanations;
    this.specCases = specCases;
  }

  void translate(Statement statement, Env env, Supplier<List<Watch>> watches) {
    if (statement instanceof Statement.Assert check) {
      check("assert", check.clause(), env, watches);
    } else if (statement instanceof Statement.Check check) {
      out.leaveIf(
          out.any(Reason.WITNESS, "checked", Sort.Scalar.BOOL),
          () -> check("check", check.clause(), env, watches));
    } else if (statement instanceof Statement.Assume assume) {
      assume(assume.clause(), env);
    } else if (statement instanceof Statement.Use use) {
      use(use.call(), env, watches);
    } else if (statement instanceof Statement.Show show) {
      show.clauses()
          .forEach(
              clause ->
                  explanations
                      .shown(clause.expr(), env)
                      .ifPresent(watch -> out.show(watch.map(out::keep))));
    } else if (statement instanceof Statement.Halt halt) {
      notes.assumed(Assumption.Kind.ASSUME, "halt", Place.of(halt.span()));
      out.assume(Reason.ASSUME, Terms.FALSE);
    } else {
      throw new Unsupported(
          "a statement of the kind " + statement.getClass().getSimpleName() + " at this place");
    }
  }

  private void check(String keyword, Clause clause, Env env, Supplier<List<Watch>> watches) {
    boolean unreachable = clause.expr().equals(Expr.BooleanLiteral.FALSE);
    clauseChecks.check(
        keyword,
        clause,
        env,
        Terms.TRUE,
        () ->
            new Obligation(
                    ProblemKind.ASSERTION,
                    Place.of(clause.span()),
                    unreachable ? "this place can be reached" : "this assertion can fail")
                .watches(watches.get()));
  }

  private void assume(Clause clause, Env env) {
    Problem.ClauseText text = ClauseChecks.text("assume", clause, -1);
    notes.assumed(Assumption.Kind.ASSUME, text.text(), Place.of(clause.span()));
    Value value = evaluator.evaluate(clause.expr(), env);
    clauseChecks.defined(value, Terms.TRUE, () -> text);
    Obligation vacuous =
        new Obligation(
                ProblemKind.VACUOUS,
                Place.of(clause.span()),
                "this assumption is always false, so nothing after it is checked")
            .clause(text);
    if (!out.waivers().waives(vacuous)) {
      out.add(new Command.Cover(Reason.ASSUME, value.term(), vacuous, false));
    }
  }

  /** Evaluating the call states what the lemma ensures. */
  private void use(Clause clause, Env env, Supplier<List<Watch>> watches) {
    Expr.Call call = (Expr.Call) clause.expr();
    Problem.ClauseText text = ClauseChecks.text("use", clause, -1);
    List<Value> operands =
        Exprs.children(call).stream().map(operand -> evaluator.evaluate(operand, env)).toList();
    operands.forEach(operand -> clauseChecks.defined(operand, Terms.TRUE, () -> text));
    Program.Target target =
        program.target(call.method(), null, call.receiver() != null && !call.special());
    if (target != null && !target.contract().cases().isEmpty()) {
      int first = call.receiver() == null ? 0 : 1;
      Env callee =
          env.ofCall(first == 0 ? null : operands.get(0), operands.subList(first, operands.size()));
      out.check(
          Terms.or(
              target.contract().cases().stream()
                  .map(
                      each ->
                          specCases
                              .enterNow(
                                  each, callee, false, (premise, conjunct, value, before) -> {})
                              .applies())
                  .toList()),
          () ->
              new Obligation(
                      ProblemKind.PRECONDITION,
                      Place.of(clause.span()),
                      "this can break the precondition of " + target.method().name())
                  .clause(text)
                  .watches(watches.get()));
    }
    clauseChecks.defined(evaluator.evaluate(call, env), Terms.TRUE, () -> text);
  }
}
