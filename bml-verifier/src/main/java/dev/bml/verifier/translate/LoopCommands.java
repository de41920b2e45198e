package dev.bml.verifier.translate;

import dev.bml.verifier.heap.Emitter;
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

  void emit(List<Command> into, Runnable action) {
    into.addAll(out.capture(action));
  }
}
