package dev.bml.verifier.translate;

import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Statement;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.Typing;
import java.util.List;

/**
 * Labels, the contracts of blocks, and {@code havoc}. The code of a block is still run as it is.
 */
public final class Blocks {
  private final Emitter out;
  private final Heap heap;
  private final Evaluator evaluator;
  private final ClauseChecks clauseChecks;
  private final Regions frameRegions;
  private final HeapWrites heapWrites;
  private final Typing typing;

  public Blocks(
      Emitter out,
      Heap heap,
      Evaluator evaluator,
      ClauseChecks clauseChecks,
      Regions frameRegions,
      HeapWrites heapWrites,
      Typing typing) {
    this.out = out;
    this.heap = heap;
    this.evaluator = evaluator;
    this.clauseChecks = clauseChecks;
    this.frameRegions = frameRegions;
    this.heapWrites = heapWrites;
    this.typing = typing;
  }

  void start(Points.Point point, Statement.Label label) {
    Activation run = point.run();
    Heap.Snapshot state = run.labels.computeIfAbsent(label.id(), unused -> heap.movingSnapshot());
    out.defer(state::copy);
    Env env = run.envAt(point.index());
    int start =
        run.flow.order().stream()
            .filter(
                node ->
                    label.equals(run.flow.statement(node))
                        && run.flow.instruction(node) == point.index())
            .findFirst()
            .orElseThrow();
    for (int node :
        run.outer.rigor() == Site.Rigor.CHECKED ? run.flow.order() : List.<Integer>of()) {
      if (run.flow.statement(node) instanceof Statement.BlockEnd end && end.label() == label.id()) {
        Term applies = out.keep(evaluator.evaluate(end.applies().expr(), env).term());
        Frame frame = end.frame();
        FrameLimit limit =
            frame == null
                ? null
                : new FrameLimit(
                    applies,
                    frameRegions.withGroups(frame.locations(), env).stream()
                        .map(region -> region.map(out::keep))
                        .toList(),
                    out.keep(Heap.ALLOCATED),
                    null,
                    ProblemKind.FRAME,
                    ClauseChecks.text("assignable", frame));
        run.enter(new Activation.Contracted(run.flow.block(start, node), end, applies, limit));
      }
    }
  }

  void end(Points.Point point, Statement.BlockEnd end) {
    Activation run = point.run();
    Env env = run.envAt(point.index());
    Env start = run.atLabel(end.label(), env);
    Term applies = evaluator.evaluate(end.applies().expr(), start).term();
    for (Clause clause : end.ensures()) {
      clauseChecks.check(
          "ensures",
          clause,
          env.since(run.stateAt(end.label())),
          applies,
          () ->
              new Obligation(
                      ProblemKind.POSTCONDITION,
                      Place.of(clause.span()),
                      "this postcondition of a block can fail")
                  .watches(run.watches(point.index())));
    }
  }

  /** It only adds runs to the real ones, so no frame is asked. */
  void havoc(Points.Point point, Frame frame) {
    Activation run = point.run();
    List<Region> regions =
        frameRegions.withGroups(frame.locations(), run.envAt(point.index())).stream()
            .map(region -> region.map(out::keep))
            .toList();
    out.runOwing(
        Gap.contract("the havoc statement at line " + frame.span().line(), ""),
        () -> {
          for (Region region : regions) {
            if (region instanceof Region.Everything) {
              heapWrites.havocAll(Reason.CONTRACT, point.site().routine(), Terms.FALSE);
            } else {
              heapWrites.havoc(Reason.CONTRACT, region, Terms.TRUE);
            }
            out.havoc(Reason.WRITE, Heap.VERSION);
          }
          for (Location location : frame.locations()) {
            if (location instanceof Location.Local named) {
              Term any = typing.any(Reason.CONTRACT, "havoc", named.variable().type());
              if (named.variable() instanceof Expr.Local local) {
                out.assign(run.variables.local(local.slot(), local.type()), Sorts.toStack(any));
              } else if (named.variable() instanceof Expr.Ghost ghost) {
                out.assign(run.variables.ghost(ghost.variable()), any);
              }
            }
          }
        });
  }
}
