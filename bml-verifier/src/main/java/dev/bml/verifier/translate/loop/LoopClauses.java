package dev.bml.verifier.translate.loop;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Statement;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.LoopMessages;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A loop's written invariants, measures and frame. */
public final class LoopClauses {

  private final Emitter out;
  private final Evaluator evaluator;
  private final ClauseChecks clauseChecks;
  private final Regions frameRegions;

  public LoopClauses(
      Emitter out, Evaluator evaluator, ClauseChecks clauseChecks, Regions frameRegions) {
    this.out = out;
    this.evaluator = evaluator;
    this.clauseChecks = clauseChecks;
    this.frameRegions = frameRegions;
  }

  /** Gives the frame, if one is written. */
  @Nullable FrameLimit add(LoopSite at, Statement.Loop loop, Env env, State before) {
    LoopCommands commands = at.commands();
    for (Clause invariant : loop.invariants()) {
      if (hasFailed(invariant)) {
        addInParts(at, invariant, env);
        continue;
      }
      commands.emit(
          commands.onEntry,
          () -> check(at, invariant, env, ProblemKind.LOOP_INVARIANT_ENTRY, LoopMessages.AT_ENTRY));
      commands.emit(
          commands.onHead,
          () -> clauseChecks.assumeChecked(Reason.LOOP_INVARIANT, invariant, env, Terms.TRUE));
      commands.emit(
          commands.onRepeat,
          () -> check(at, invariant, env, ProblemKind.LOOP_INVARIANT_STEP, LoopMessages.AT_STEP));
    }
    loop.decreases().forEach(measure -> decreases(at, measure, env));
    Frame frame = loop.frame();
    if (frame == null
        || frame.locations().stream().anyMatch(Location.Everything.class::isInstance)) {
      return null;
    }
    // A frame that moves with the loop's variables is read anew in each iteration, and is only
    // checked.
    boolean moves =
        frame.locations().stream()
            .filter(location -> !(location instanceof Location.Local))
            .anyMatch(
                location -> {
                  List<Expr> parts = Exprs.children(new Expr.NotModified(List.of(location)));
                  return parts.stream()
                      .anyMatch(
                          expr ->
                              Exprs.contains(
                                  expr,
                                  part ->
                                      part instanceof Expr.Count
                                          || frame.locations().contains(new Location.Local(part))));
                });
    Problem.ClauseText text = ClauseChecks.text("loop_modifies", frame);
    List<Region> regions = new ArrayList<>();
    commands.emit(
        moves ? commands.onHead : commands.onEntry,
        () ->
            frameRegions
                .withGroups(frame.locations(), env)
                .forEach(region -> regions.add(region.map(out::keep))));
    return new FrameLimit(
        Terms.TRUE,
        regions,
        before.get(Heap.ALLOCATED),
        moves || out.waivers().hasFailed(ProblemKind.LOOP_FRAME, text) ? null : before,
        ProblemKind.LOOP_FRAME,
        text);
  }

  private boolean hasFailed(Clause invariant) {
    return IntStream.range(0, invariant.expr().conjuncts().size())
        .mapToObj(i -> ClauseChecks.text("loop_invariant", invariant, i))
        .anyMatch(
            text ->
                Stream.of(
                        ProblemKind.LOOP_INVARIANT_ENTRY,
                        ProblemKind.LOOP_INVARIANT_STEP,
                        ProblemKind.UNDEFINED_SPEC)
                    .anyMatch(kind -> out.waivers().hasFailed(kind, text)));
  }

  /**
   * For an invariant with a waived check. A conjunct holds at the head only if it held at entry and
   * no iteration breaks it, and an iteration breaks it only if it held before.
   */
  private void addInParts(LoopSite at, Clause invariant, Env env) {
    LoopCommands commands = at.commands();
    List<Expr> conjuncts = invariant.expr().conjuncts();
    for (int i = 0; i < conjuncts.size(); i++) {
      Expr conjunct = conjuncts.get(i);
      Problem.ClauseText text = ClauseChecks.text("loop_invariant", invariant, i);
      Clause part = new Clause(conjunct, text.span());
      Var entered = out.variable("entered", Sort.Scalar.BOOL);
      Var held = out.variable("held", Sort.Scalar.BOOL);
      boolean kept = !out.waivers().hasFailed(ProblemKind.LOOP_INVARIANT_STEP, text);
      commands.emit(
          commands.onEntry,
          () -> {
            check(at, part, env, ProblemKind.LOOP_INVARIANT_ENTRY, LoopMessages.AT_ENTRY);
            out.assign(entered, evaluator.evaluate(conjunct, env).term());
          });
      commands.emit(
          commands.onHead,
          () -> {
            Value value = evaluator.evaluate(conjunct, env);
            out.assign(held, value.term());
            boolean defined = !out.waivers().hasFailed(ProblemKind.UNDEFINED_SPEC, text);
            out.assume(
                Reason.LOOP_INVARIANT,
                Terms.implies(
                    Terms.and(Terms.bool(kept), entered),
                    Terms.and(defined ? value.defined() : Terms.TRUE, value.term())));
          });
      commands.emit(
          commands.onRepeat,
          () ->
              clauseChecks.check(
                  "loop_invariant",
                  part,
                  env,
                  held,
                  () -> obligation(at, ProblemKind.LOOP_INVARIANT_STEP, LoopMessages.AT_STEP)));
    }
  }

  private void check(LoopSite at, Clause invariant, Env env, ProblemKind kind, String message) {
    clauseChecks.check(
        "loop_invariant", invariant, env, Terms.TRUE, () -> obligation(at, kind, message));
  }

  private void decreases(LoopSite at, Clause measure, Env env) {
    LoopCommands commands = at.commands();
    List<Value> start = new ArrayList<>();
    commands.emit(
        commands.onHead,
        () -> {
          Value value = evaluator.evaluate(measure.expr(), env);
          start.add(new Value(out.keep(value.term()), value.type(), out.keep(value.defined())));
        });
    Problem.ClauseText text = ClauseChecks.text("decreases", measure, -1);
    Value first = start.get(0);
    commands.emit(
        commands.onRepeat,
        () -> {
          Term next = evaluator.evaluate(measure.expr(), env).term();
          clauseChecks.defined(first, Terms.TRUE, () -> text);
          List<Watch> values =
              List.of(
                  new Watch("measure before", measure.expr().type(), first.term()),
                  new Watch("measure after", measure.expr().type(), next));
          out.check(
              Arithmetic.le(Terms.ZERO, first.term()),
              () ->
                  obligation(
                          at,
                          ProblemKind.TERMINATION,
                          "this loop can go on while its measure is negative")
                      .clause(text)
                      .watches(values));
          out.check(
              Arithmetic.lt(next, first.term()),
              () ->
                  obligation(at, ProblemKind.TERMINATION, LoopMessages.MEASURE_STAYS)
                      .clause(text)
                      .watches(values));
        });
  }

  private Obligation obligation(LoopSite at, ProblemKind kind, String message) {
    return new Obligation(kind, at.place(), message).watches(at.run().watches(at.index()));
  }
}
