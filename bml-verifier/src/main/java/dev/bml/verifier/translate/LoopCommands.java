package dev.bml.verifier.translate;

import dev.bml.verifier.heap.Emitter;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Loop;
import java.util.ArrayList;
import java.util.List;

/** The three lists of commands of a {@link Loop}, while they are built. */
final class LoopCommands {
  final List<Command> onEntry = new ArrayList<>();
  final List<Command> onHead = new ArrayList<>();
  final List<Command> onRepeat = new ArrayList<>();

  private final Emitter out;

  LoopCommands(Emitter out) {
    this.out = out;
  }

  /** The loop, with what these frames say of the variables that it havocs. */
  Loop loop(Translation t, String name, Scope scope, List<Scope.Limit> limits) {
    return new Loop(
        name,
        onEntry,
        onHead,
        onRepeat,
        (variable, total) ->
            limits.stream()
                .flatMap(limit -> t.writes.unchangedOutside(limit, variable, total).stream())
                .toList(),
        scope.standpoint.old.get(Heap.ALLOCATED));
  }

  void emit(List<Command> into, Runnable action) {
    into.addAll(out.capture(action));
  }
}
