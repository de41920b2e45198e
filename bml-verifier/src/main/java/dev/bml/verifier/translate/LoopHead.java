package dev.bml.verifier.translate;

import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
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
final class LoopHead {
  private final Activation run;
  private final Translation t;
  private final int node;
  private final int index;
  private final Scope scope;
  private final Statement.@Nullable Loop written;
  private final Place place;
  private final LoopCommands commands;

  LoopHead(Activation run, int node) {
    this.run = run;
    this.t = run.t;
    this.node = node;
    this.index = run.flow.instruction(node);
    this.scope = run.outer.scope();
    this.written =
        run.outer.rigor() == Site.Rigor.CHECKED
                && run.flow.statement(node) instanceof Statement.Loop loop
            ? loop
            : null;
    this.place =
        written != null
            ? Place.of(written.span())
            : Place.ofLine(run.site(index).place().file(), run.site(index).place().line());
    this.commands = new LoopCommands(t.out);
  }

  /** Makes the current block the loop's head. Gives the loop's written frame, if it has one. */
  Scope.@Nullable Limit build() {
    t.everyLoopAnnotated &= written != null && !written.invariants().isEmpty();
    Var count = run.variables.count(node);
    List<State> entry = new ArrayList<>();
    Map<Term, Term> firstValues = new HashMap<>();
    commands.emit(
        commands.onEntry,
        () -> {
          t.out.assign(count, Terms.ZERO);
          entry.add(t.heap.snapshot(true));
          held().forEach(value -> firstValues.put(value.term(), t.out.keep(value.term())));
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
        run.outer.inlined() ? "a loop in " + run.code.method() : "the loop at line " + place.line();
    commands.emit(commands.onHead, () -> arbitraryIteration(name, count, before));
    commands.emit(
        commands.onRepeat,
        () ->
            t.out.assign(
                count, Arithmetic.fits(Sort.Scalar.LONG, Arithmetic.add(count, Terms.ONE))));
    if (!run.flow.body(node).isEmpty()) {
      new LoopCandidates(run, node, place, commands).add(env, before);
    }
    Scope.Limit frame =
        written == null
            ? null
            : new LoopClauses(run, index, place, commands).add(written, env, before);
    List<Scope.Limit> limits =
        Stream.concat(scope.frames.stream(), Stream.ofNullable(frame)).toList();
    t.out.block().makeHead(commands.loop(t, name, scope, limits));
    return frame;
  }

  /** The locals and stack entries that have a value at the head. */
  private List<Value> held() {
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

  private void arbitraryIteration(String name, Var count, State before) {
    t.out.add(
        new Command.Mark(
            Command.Event.ABSTRACTION,
            place,
            "the invariants of " + name,
            "if no real run has these values, say more in a loop_invariant of " + name));
    // No run gets through 2^63 iterations.
    t.out.assume(
        Terms.and(
            Arithmetic.within(Terms.ZERO, count, Terms.integer(Long.MAX_VALUE)),
            Arithmetic.le(before.get(Heap.ALLOCATED), Heap.ALLOCATED)));
    Set<Term> assigned =
        run.flow.body(node).stream()
            .filter(i -> i < run.code.size() && run.code.at(i).getOpcode() == Opcodes.ASTORE)
            .map(
                i ->
                    run.variables.local(
                        Instructions.writtenLocal(run.code.at(i)), Type.ClassType.OBJECT))
            .collect(Collectors.toSet());
    held().stream()
        .filter(value -> assigned.contains(value.term()))
        .forEach(value -> t.specs.typing.assume(value.term(), value.type()));
    scope.standpoint.written.forEach((type, object) -> t.specs.typing.assume(object, type.type()));
    t.writes.newEpoch(scope.standpoint);
  }
}
