package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Statement;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A loop's written invariants, measures and frame. */
final class LoopClauses {
  private static final String AT_ENTRY =
      "this loop invariant can be false when the loop is entered";
  private static final String AT_STEP = "an iteration can break this loop invariant";

  private final Activation run;
  private final Translation t;
  private final int index;
  private final Place place;
  private final LoopCommands commands;

  LoopClauses(Activation run, int index, Place place, LoopCommands commands) {
    this.run = run;
    this.t = run.t;
    this.index = index;
    this.place = place;
    this.commands = commands;
  }

  /** Gives the frame, if one is written. */
  Scope.@Nullable Limit add(Statement.Loop loop, Env env, State before) {
    for (Clause invariant : loop.invariants()) {
      if (hasFailed(invariant)) {
        addInParts(invariant, env);
        continue;
      }
      commands.emit(
          commands.onEntry,
          () -> check(invariant, env, ProblemKind.LOOP_INVARIANT_ENTRY, AT_ENTRY));
      commands.emit(commands.onHead, () -> t.clauses.assumeChecked(invariant, env, Terms.TRUE));
      commands.emit(
          commands.onRepeat, () -> check(invariant, env, ProblemKind.LOOP_INVARIANT_STEP, AT_STEP));
    }
    loop.decreases().forEach(measure -> decreases(measure, env));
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
    Problem.ClauseText text = Clauses.text("loop_modifies", frame);
    List<Region> regions = new ArrayList<>();
    commands.emit(
        moves ? commands.onHead : commands.onEntry,
        () ->
            t.specs
                .regions
                .withGroups(frame.locations(), env)
                .forEach(region -> regions.add(region.map(t.out::keep))));
    return new Scope.Limit(
        Terms.TRUE,
        regions,
        before.get(Heap.ALLOCATED),
        moves || t.out.waivers().hasFailed(ProblemKind.LOOP_FRAME, text) ? null : before,
        ProblemKind.LOOP_FRAME,
        text);
  }

  private boolean hasFailed(Clause invariant) {
    return IntStream.range(0, invariant.expr().conjuncts().size())
        .mapToObj(i -> Clauses.text("loop_invariant", invariant, i))
        .anyMatch(
            text ->
                Stream.of(
                        ProblemKind.LOOP_INVARIANT_ENTRY,
                        ProblemKind.LOOP_INVARIANT_STEP,
                        ProblemKind.UNDEFINED_SPEC)
                    .anyMatch(kind -> t.out.waivers().hasFailed(kind, text)));
  }

  /**
   * For an invariant with a waived check. A conjunct holds at the head only if it held at entry and
   * no iteration breaks it, and an iteration breaks it only if it held before.
   */
  private void addInParts(Clause invariant, Env env) {
    List<Expr> conjuncts = invariant.expr().conjuncts();
    for (int i = 0; i < conjuncts.size(); i++) {
      Expr conjunct = conjuncts.get(i);
      Problem.ClauseText text = Clauses.text("loop_invariant", invariant, i);
      Clause part = new Clause(conjunct, text.span());
      Var entered = t.out.variable("entered", Sort.Scalar.BOOL);
      Var held = t.out.variable("held", Sort.Scalar.BOOL);
      boolean kept = !t.out.waivers().hasFailed(ProblemKind.LOOP_INVARIANT_STEP, text);
      commands.emit(
          commands.onEntry,
          () -> {
            check(part, env, ProblemKind.LOOP_INVARIANT_ENTRY, AT_ENTRY);
            t.out.assign(entered, t.specs.evaluate(conjunct, env).term());
          });
      commands.emit(
          commands.onHead,
          () -> {
            Value value = t.specs.evaluate(conjunct, env);
            t.out.assign(held, value.term());
            boolean defined = !t.out.waivers().hasFailed(ProblemKind.UNDEFINED_SPEC, text);
            t.out.assume(
                Terms.implies(
                    Terms.and(Terms.bool(kept), entered),
                    Terms.and(defined ? value.defined() : Terms.TRUE, value.term())));
          });
      commands.emit(
          commands.onRepeat,
          () ->
              t.clauses.check(
                  "loop_invariant",
                  part,
                  env,
                  held,
                  () -> obligation(ProblemKind.LOOP_INVARIANT_STEP, AT_STEP)));
    }
  }

  private void check(Clause invariant, Env env, ProblemKind kind, String message) {
    t.clauses.check("loop_invariant", invariant, env, Terms.TRUE, () -> obligation(kind, message));
  }

  private void decreases(Clause measure, Env env) {
    List<Value> start = new ArrayList<>();
    commands.emit(
        commands.onHead,
        () -> {
          Value value = t.specs.evaluate(measure.expr(), env);
          start.add(new Value(t.out.keep(value.term()), value.type(), t.out.keep(value.defined())));
        });
    Problem.ClauseText text = Clauses.text("decreases", measure, -1);
    Value first = start.get(0);
    commands.emit(
        commands.onRepeat,
        () -> {
          Term next = t.specs.evaluate(measure.expr(), env).term();
          t.clauses.defined(first, Terms.TRUE, () -> text);
          List<Watch> values =
              List.of(
                  new Watch("measure before", measure.expr().type(), first.term()),
                  new Watch("measure after", measure.expr().type(), next));
          t.out.check(
              Arithmetic.le(Terms.ZERO, first.term()),
              () ->
                  obligation(
                          ProblemKind.TERMINATION,
                          "this loop can go on while its measure is negative")
                      .clause(text)
                      .watches(values));
          t.out.check(
              Arithmetic.lt(next, first.term()),
              () ->
                  obligation(
                          ProblemKind.TERMINATION,
                          "an iteration can fail to decrease this loop's measure")
                      .clause(text)
                      .watches(values));
        });
  }

  private Obligation obligation(ProblemKind kind, String message) {
    return new Obligation(kind, place, message).watches(run.watches(index));
  }

  /**
   * Asserts that each written frame around an instruction lists a local that was declared outside
   * its loop.
   */
  static void permitLocal(Activation run, Site site, int index, Expr variable) {
    run.enclosingFrames(index)
        .forEach(
            head -> {
              Frame frame =
                  Objects.requireNonNull(
                      ((Statement.Loop) Objects.requireNonNull(run.flow.statement(head))).frame());
              int at = run.flow.instruction(head);
              boolean outside =
                  variable instanceof Expr.Local local
                      ? run.code.local(at, local.slot()).isUsable()
                          && run.code.declaration(at, local.slot()) != null
                      : IntStream.range(0, run.code.method().points().size())
                          .map(run.flow::nodeOfPoint)
                          .anyMatch(
                              point ->
                                  !run.flow.body(head).contains(point)
                                      && run.flow.statement(point) instanceof Statement.Assign set
                                      && set.target().equals(variable));
              boolean listed =
                  frame.locations().stream()
                      .anyMatch(
                          location ->
                              location instanceof Location.Local named
                                  && (named.variable().equals(variable)
                                      || (named.variable() instanceof Expr.Local a
                                          && variable instanceof Expr.Local b
                                          && a.slot() == b.slot())));
              // A value that nothing is known of keeps the run going after this independent
              // failure.
              run.t.out.check(
                  !outside || listed ? Terms.TRUE : run.t.out.any("listed", Sort.Scalar.BOOL),
                  () ->
                      site.obligation(
                              ProblemKind.LOOP_FRAME,
                              "this writes "
                                  + BmlPrinter.print(variable)
                                  + ", which the loop's frame does not allow")
                          .clause(Clauses.text("loop_modifies", frame)));
            });
  }
}
