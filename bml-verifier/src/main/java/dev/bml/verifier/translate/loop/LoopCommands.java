package dev.bml.verifier.translate.loop;

import dev.bml.verifier.check.FrameLimit;
import dev.bml.verifier.check.Routine;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Gap;
import dev.bml.verifier.il.Loop;
import java.util.ArrayList;
import java.util.List;

/** The three lists of commands of a {@link Loop}, while they are built. */
public final class LoopCommands {
  public final List<Command> onEntry = new ArrayList<>();
  public final List<Command> onHead = new ArrayList<>();
  final List<Command> onRepeat = new ArrayList<>();

  private final Emitter out;

  public LoopCommands(Emitter out) {
    this.out = out;
  }

  /** The loop, with what these frames say of the variables that it havocs. */
  public Loop loop(
      FrameChecks frames, String name, Gap gap, Routine routine, List<FrameLimit> limits) {
    return new Loop(
        name,
        gap,
        onEntry,
        onHead,
        onRepeat,
        (variable, total) ->
            limits.stream()
                .flatMap(limit -> frames.unchangedOutside(limit, variable, total).stream())
                .toList(),
        routine.context.old.get(Heap.ALLOCATED));
  }

  public void emit(List<Command> into, Runnable action) {
    into.addAll(out.capture(action));
  }
}
