package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.ModelStep;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.LoopMessages;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Measures;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Verifies a model method: its body is defined, meets its contract, and ends. */
public final class ModelBodies {
  private final Emitter out;
  private final Evaluator evaluator;
  private final Claims claims;
  private final ClauseChecks clauseChecks;
  private final ClauseWalk clauseWalk;
  private final Exits exits;
  private final Typing typing;

  public ModelBodies(
      Emitter out,
      Evaluator evaluator,
      Claims claims,
      ClauseChecks clauseChecks,
      ClauseWalk clauseWalk,
      Exits exits,
      Typing typing) {
    this.out = out;
    this.evaluator = evaluator;
    this.claims = claims;
    this.clauseChecks = clauseChecks;
    this.clauseWalk = clauseWalk;
    this.exits = exits;
    this.typing = typing;
  }

  void check(Routine routine, ClassSpec.ModelMethod model) {
    List<ModelStep> steps = model.steps();
    boolean ends = steps != null || Objects.requireNonNull(routine.contract).measured() != null;
    new Run(routine, ends)
        .all(
            Objects.requireNonNullElseGet(
                steps, () -> List.of(new ModelStep.Return(model.body()))));
    if (model.signature().returnType() == Type.Primitive.VOID) {
      exits.returning(routine, null);
    } else if (steps != null) {
      out.check(
          Terms.FALSE,
          () ->
              new Obligation(
                  ProblemKind.UNDEFINED_SPEC,
                  routine.place,
                  "this model method can end without a result"));
    }
  }

  /** The steps of one body. */
  private final class Run {
    private final Routine routine;
    private final boolean ends;
    private final Map<Expr, Term.Var> locals = new LinkedHashMap<>();
    private final Env env;

    Run(Routine routine, boolean ends) {
      this.routine = routine;
      this.ends = ends;
      this.env = routine.env.withLocals(this::local);
    }

    private Term.Var local(Expr variable) {
      if (!(variable instanceof Expr.Ghost)) {
        throw new Unsupported(BmlPrinter.print(variable) + " in a model method");
      }
      return locals.computeIfAbsent(
          variable, unused -> out.variable("ghost", Sorts.of(variable.type())));
    }

    private List<Watch> watches() {
      return locals.entrySet().stream()
          .filter(local -> local.getKey().type().isIntegral())
          .map(
              local ->
                  new Watch(
                      BmlPrinter.print(local.getKey()), local.getKey().type(), local.getValue()))
          .toList();
    }

    void all(List<ModelStep> steps) {
      steps.forEach(this::step);
    }

    private void step(ModelStep step) {
      if (step instanceof ModelStep.If choice) {
        out.choose(
            value("if", choice.condition()),
            () -> all(choice.then()),
            () -> all(choice.otherwise()));
      } else if (step instanceof ModelStep.While loop) {
        loop(loop);
      } else if (step instanceof ModelStep.Return exit) {
        exits.returning(routine, exit.value() == null ? null : value("return", exit.value()));
        out.continueAt(out.newBlock());
      } else if (((ModelStep.Do) step).statement() instanceof Statement.Assign set) {
        Term value = value("set", set.value());
        typing.admitNew(set.value().expr(), value, set.target().type());
        Sort sort = Sorts.of(set.target().type());
        boolean fits =
            clauseChecks.defined(
                new Value(
                    value,
                    set.target().type(),
                    sort.isBoundedNumber() ? Arithmetic.inRange(sort, value) : Terms.TRUE),
                Terms.TRUE,
                () -> ClauseChecks.text("set", set.value(), -1));
        out.assign(
            local(set.target()),
            !sort.isBoundedNumber()
                ? value
                : fits ? Arithmetic.fits(sort, value) : Arithmetic.wrap(sort, value));
      } else {
        step.clauses()
            .forEach(
                clause ->
                    clauseWalk.check(new ClauseWalk.Subject(routine, clause, false, true), env));
        claims.translate(((ModelStep.Do) step).statement(), env, this::watches);
      }
    }

    private Term value(String keyword, Clause clause) {
      clauseWalk.check(
          new ClauseWalk.Subject(routine, clause, !routine.accessible.isEmpty(), ends), env);
      Value value = evaluator.evaluate(clause.expr(), env);
      clauseChecks.defined(value, Terms.TRUE, () -> ClauseChecks.text(keyword, clause, -1));
      return out.keep(value.term());
    }

    /** Nothing is inferred: the loop is known by its invariants, and has to have a measure. */
    private void loop(ModelStep.While loop) {
      Place place = Place.of(loop.head().span());
      invariants(loop, ProblemKind.LOOP_INVARIANT_ENTRY, LoopMessages.AT_ENTRY);
      String name = "the loop at line " + place.line();
      out.runOwing(
          Gap.contract("the invariants of " + name, "say more in a loop_invariant of " + name),
          () ->
              loop.flattened()
                  .flatMap(
                      inner ->
                          inner instanceof ModelStep.Do plain
                                  && plain.statement() instanceof Statement.Assign set
                              ? Stream.of(set.target())
                              : Stream.empty())
                  .distinct()
                  .forEach(
                      variable -> {
                        Term any = out.any(Reason.LOOP, "ghost", Sorts.of(variable.type()));
                        out.assume(Reason.TYPE, typing.hasType(any, variable.type()));
                        out.assign(local(variable), any);
                      }));
      loop.head()
          .invariants()
          .forEach(
              invariant ->
                  clauseChecks.assumeChecked(Reason.LOOP_INVARIANT, invariant, env, Terms.TRUE));
      out.leaveIf(
          value("while", loop.condition()),
          () -> {
            List<Term> before = measure(loop);
            all(loop.body());
            invariants(loop, ProblemKind.LOOP_INVARIANT_STEP, LoopMessages.AT_STEP);
            out.check(
                Measures.below(measure(loop), before),
                () ->
                    new Obligation(
                            ProblemKind.TERMINATION,
                            place,
                            before.isEmpty()
                                ? "a loop in a model method needs a decreases clause"
                                : LoopMessages.MEASURE_STAYS)
                        .watches(watches()));
          });
    }

    private List<Term> measure(ModelStep.While loop) {
      return loop.head().decreases().stream().map(clause -> value("decreases", clause)).toList();
    }

    private void invariants(ModelStep.While loop, ProblemKind kind, String message) {
      for (Clause invariant : loop.head().invariants()) {
        clauseChecks.check(
            "loop_invariant",
            invariant,
            env,
            Terms.TRUE,
            () -> new Obligation(kind, Place.of(loop.head().span()), message).watches(watches()));
      }
    }
  }
}
