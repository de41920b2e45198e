package dev.bml.verifier.translate;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Value;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes to fields and elements, by instructions and by {@code set} statements. */
public final class Assignments {

  private final Emitter out;
  private final FrameChecks frameChecks;
  private final HeapWrites heapWrites;
  private final Invariants invariants;

  public Assignments(
      Emitter out, FrameChecks frameChecks, HeapWrites heapWrites, Invariants invariants) {
    this.out = out;
    this.frameChecks = frameChecks;
    this.heapWrites = heapWrites;
    this.invariants = invariants;
  }

  /** The object is null for a static field. */
  void field(Site site, FieldInfo field, @Nullable Value object, Term value) {
    frameChecks.permit(
        site,
        new Region.Cell(field, Heap.holder(field, object == null ? Terms.NULL : object.term())),
        Terms.TRUE,
        () -> "this writes " + field.name());
    invariants.write(site, field, object);
    heapWrites.store(field, object == null ? null : object.term(), value);
  }

  /** Notes a write to the array that only this ghost field holds. */
  void partOf(Site site, FieldInfo field, @Nullable Value object) {
    invariants.write(site, field, object);
  }

  void element(Site site, Type type, Term array, Term index, Term value, Supplier<String> name) {
    frameChecks.permit(
        site,
        new Region.Slice(type, array, index, index),
        Terms.TRUE,
        () -> "this writes an element of " + name.get());
    heapWrites.store(type, array, index, value);
  }

  /**
   * Asserts that each written frame around an instruction lists a local that was declared outside
   * its loop.
   */
  void permitLocal(Activation run, Site site, int index, Expr variable) {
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
              // Asserting false would end the run, and hide the problems after this one.

              out.check(
                  !outside || listed
                      ? Terms.TRUE
                      : out.any(Reason.WITNESS, "listed", Sort.Scalar.BOOL),
                  () ->
                      site.obligation(
                              ProblemKind.LOOP_FRAME,
                              "this writes "
                                  + BmlPrinter.print(variable)
                                  + ", which the loop's frame does not allow")
                          .clause(ClauseChecks.text("loop_modifies", frame)));
            });
  }
}
