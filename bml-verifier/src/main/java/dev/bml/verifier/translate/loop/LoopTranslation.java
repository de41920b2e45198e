package dev.bml.verifier.translate.loop;

import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.frame.HeapWrites;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.ProofNotes;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.translate.Activation;
import dev.bml.verifier.translate.LoopHeads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Builds what stands in for one loop: its written clauses, and guesses at the rest. */
public final class LoopTranslation implements LoopHeads {

  private final Emitter out;
  private final Heap heap;
  private final ProofNotes notes;
  private final FrameChecks frameChecks;
  private final HeapWrites heapWrites;
  private final LoopCandidates loopCandidates;
  private final LoopClauses loopClauses;
  private final Typing typing;

  public LoopTranslation(
      Emitter out,
      Heap heap,
      ProofNotes notes,
      FrameChecks frameChecks,
      HeapWrites heapWrites,
      LoopCandidates loopCandidates,
      LoopClauses loopClauses,
      Typing typing) {
    this.out = out;
    this.heap = heap;
    this.notes = notes;
    this.frameChecks = frameChecks;
    this.heapWrites = heapWrites;
    this.loopCandidates = loopCandidates;
    this.loopClauses = loopClauses;
    this.typing = typing;
  }

  @Override
  public @Nullable FrameLimit build(Activation run, int node) {
    Statement.Loop written =
        run.outer.rigor() == Site.Rigor.CHECKED
                && run.flow.statement(node) instanceof Statement.Loop loop
            ? loop
            : null;
    Place start =
        run.outer.inlined() ? run.outer.place() : run.code.place(run.flow.instruction(node));
    Place place =
        written != null ? Place.of(written.span()) : Place.ofLine(start.file(), start.line());
    notes.loop(written != null && !written.invariants().isEmpty());
    return cut(new LoopSite(run, node, place, new LoopCommands(out)), written);
  }

  private @Nullable FrameLimit cut(LoopSite at, Statement.@Nullable Loop written) {
    Activation run = at.run();
    int node = at.node();
    int index = at.index();
    LoopCommands commands = at.commands();
    Routine routine = at.run().outer.routine();
    Var count = run.variables.count(node);
    List<State> entry = new ArrayList<>();
    Map<Term, Term> firstValues = new HashMap<>();
    commands.emit(
        commands.onEntry,
        () -> {
          out.assign(count, Terms.ZERO);
          entry.add(heap.snapshot(true));
          held(at).forEach(value -> firstValues.put(value.term(), out.keep(value.term())));
        });
    State before = entry.get(0);
    Env env =
        run.envAt(index)
            .withLoopEntry(
                now ->
                    now.in(before)
                        .withLocals(
                            run.variables.at(
                                index,
                                run.env.parameters(),
                                local -> firstValues.getOrDefault(local, local))));
    String name =
        run.outer.inlined()
            ? "a loop in " + run.code.method()
            : "the loop at line " + at.place().line();
    commands.emit(commands.onHead, () -> arbitraryIteration(at, count, before));
    commands.emit(
        commands.onRepeat,
        () ->
            out.assign(count, Arithmetic.fits(Sort.Scalar.LONG, Arithmetic.add(count, Terms.ONE))));
    if (!run.flow.body(node).isEmpty()) {
      loopCandidates.add(at, env, before);
    }
    FrameLimit frame = written == null ? null : loopClauses.add(at, written, env, before);
    List<FrameLimit> limits =
        Stream.concat(routine.frames.stream(), Stream.ofNullable(frame)).toList();
    Gap gap = Gap.contract("the invariants of " + name, "say more in a loop_invariant of " + name);
    out.block().makeHead(commands.loop(frameChecks, name, gap, routine, limits));
    return frame;
  }

  /** The locals and stack entries that have a value at the head. */
  private List<Value> held(LoopSite at) {
    Activation run = at.run();
    int index = at.index();
    Code code = run.code;
    return Stream.concat(
            IntStream.range(0, code.localCount(index))
                .filter(slot -> code.local(index, slot).isUsable())
                .mapToObj(
                    slot ->
                        new Value(
                            run.variables.local(slot, code.local(index, slot).type()),
                            code.local(index, slot).type())),
            IntStream.range(0, code.depth(index))
                .mapToObj(
                    i ->
                        new Value(
                            run.variables.stack(i, code.stack(index, i).type()),
                            code.stack(index, i).type())))
        .toList();
  }

  private void arbitraryIteration(LoopSite at, Var count, State before) {
    Activation run = at.run();
    Routine routine = at.run().outer.routine();

    // No run gets through 2^63 iterations.
    out.assume(
        Reason.NO_VM_ERRORS,
        Terms.and(
            Arithmetic.within(Terms.ZERO, count, Terms.integer(Long.MAX_VALUE)),
            Arithmetic.le(before.get(Heap.ALLOCATED), Heap.ALLOCATED)));
    Set<Term> assigned =
        run.flow.body(at.node()).stream()
            .filter(i -> i < run.code.size() && run.code.at(i).getOpcode() == Opcodes.ASTORE)
            .map(
                i ->
                    run.variables.local(
                        Instructions.writtenLocal(run.code.at(i)), Type.ClassType.OBJECT))
            .collect(Collectors.toSet());
    held(at).stream()
        .filter(value -> assigned.contains(value.term()))
        .forEach(value -> typing.assume(value.term(), value.type()));
    routine.context.written.forEach((type, object) -> typing.assume(object, type.type()));
    heapWrites.newEpoch(routine.context);
  }
}
