package dev.bml.verifier.translate;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Expr;
import dev.bml.verifier.alias.Aliasing;
import dev.bml.verifier.check.ClauseChecks;
import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.InvariantFormulas;
import dev.bml.verifier.spec.Regions;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a class says of its fields, and no method: footprints and {@code rep}. Each constructor
 * answers for it, or an interface's initialiser.
 */
public final class Declarations {
  private final Task task;
  private final Program program;
  private final Aliasing aliasing;
  private final Emitter out;
  private final Heap heap;
  private final ClauseWalk clauseWalk;
  private final HeapWrites heapWrites;
  private final InvariantFormulas invariantFormulas;
  private final Regions frameRegions;
  private final Evaluator evaluator;
  private final Typing typing;

  public Declarations(
      Task task,
      Program program,
      Aliasing aliasing,
      Emitter out,
      Heap heap,
      ClauseWalk clauseWalk,
      HeapWrites heapWrites,
      InvariantFormulas invariantFormulas,
      Regions frameRegions,
      Evaluator evaluator,
      Typing typing) {
    this.task = task;
    this.program = program;
    this.aliasing = aliasing;
    this.out = out;
    this.heap = heap;
    this.clauseWalk = clauseWalk;
    this.heapWrites = heapWrites;
    this.invariantFormulas = invariantFormulas;
    this.frameRegions = frameRegions;
    this.evaluator = evaluator;
    this.typing = typing;
  }

  void check(Routine routine) {
    Stream.of(true, false)
        .flatMap(isStatic -> task.type().clauses(ClassSpec.ClauseKind.OWNED, isStatic).stream())
        .forEach(this::owned);
    specifications()
        .flatMap(spec -> spec.footprints().stream())
        .forEach(
            footprint ->
                out.leaveIf(
                    out.any(Reason.WITNESS, "footprint", Sort.Scalar.BOOL),
                    () -> keepsTo(routine, footprint)));
  }

  private Stream<ClassSpec> specifications() {
    return program.hierarchy().supertypes(task.type()).stream()
        .flatMap(type -> Stream.ofNullable(type.specification()))
        .map(spec -> spec.type());
  }

  private void owned(Clause clause) {
    FieldInfo field = program.hierarchy().field(((Expr.Field) clause.expr()).field());
    out.check(
        aliasing.isConfined(field)
            ? Terms.TRUE
            : out.owing(
                Gap.limit("the verifier's rule for which objects are owned"),
                () -> out.any(Reason.NOT_MODELLED, "owned", Sort.Scalar.BOOL)),
        () ->
            new Obligation(
                    ProblemKind.INVARIANT,
                    Place.of(clause.span()),
                    field.name() + " is declared rep, but other code may hold its object")
                .help("make the field private, store only new objects in it, and hand out copies"));
  }

  /** In any heap, and for any object whose invariants hold. */
  private void keepsTo(Routine routine, ClassSpec.Footprint footprint) {
    heapWrites.havocAll(Reason.INPUT, routine, Terms.FALSE);
    heap.newVersion(Reason.INPUT);
    heap.grow();
    Value object =
        new Value(typing.any(Reason.INPUT, "object", task.type().type()), task.type().type());
    Env env = routine.env.ofCall(object, List.of());
    out.assume(Reason.INPUT, Terms.ne(object.term(), Terms.NULL));
    Stream.ofNullable(routine.env.self())
        .forEach(self -> out.assume(Reason.INPUT, Terms.ne(object.term(), self.term())));
    List<Clause> invariants =
        invariantFormulas
            .clauses(task.type(), ClassSpec.ClauseKind.INVARIANT, false, false)
            .stream()
            .map(InvariantFormulas.Applicable::clause)
            .toList();
    invariants.forEach(
        invariant -> out.assume(Reason.INVARIANT, evaluator.weakened(invariant.expr(), env)));
    List<FrameLimit> own = List.copyOf(routine.accessible);
    routine.accessible.clear();
    routine.accessible.add(
        new FrameLimit(
            Terms.TRUE,
            frameRegions.withGroups(footprint.frame().locations(), env),
            out.keep(Heap.ALLOCATED),
            null,
            ProblemKind.FRAME,
            ClauseChecks.text("accessible", footprint.frame())));
    (footprint.field() == null
            ? invariants.stream()
            : definitions(program.hierarchy().field(footprint.field())))
        .forEach(
            clause -> clauseWalk.check(new ClauseWalk.Subject(routine, clause, true, false), env));
    routine.accessible.clear();
    routine.accessible.addAll(own);
  }

  private Stream<Clause> definitions(FieldInfo field) {
    return specifications()
        .flatMap(spec -> spec.represents().stream())
        .filter(represents -> program.hierarchy().field(represents.field()).equals(field))
        .map(ClassSpec.Represents::clause);
  }
}
