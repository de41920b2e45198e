package dev.bml.verifier.vc;

import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Loop;
import dev.bml.verifier.il.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Puts each cut loop together from its visits, which come in the order of their stages. */
final class Cycles {
  private final IdentityHashMap<Loop, List<Term>> entries = new IdentityHashMap<>();
  private final IdentityHashMap<Loop, Integer> positions = new IdentityHashMap<>();
  private final List<Condition.Cycle> all = new ArrayList<>();

  void note(Command.Visit visit, List<Term> state, Supplier<Reach> here, int unknowns) {
    Loop loop = visit.loop();
    switch (visit.stage()) {
      case ENTRY -> entries.put(loop, state);
      case HEAD -> {
        positions.put(loop, all.size());
        all.add(
            new Condition.Cycle(
                loop,
                here.get(),
                null,
                unknowns,
                Objects.requireNonNull(entries.get(loop)),
                state,
                List.of()));
      }
      case REPEAT -> {
        int position = Objects.requireNonNull(positions.get(loop));
        Condition.Cycle begun = all.get(position);
        all.set(
            position,
            new Condition.Cycle(
                loop,
                begun.head(),
                here.get(),
                begun.unknowns(),
                begun.atEntry(),
                begun.atHead(),
                state));
      }
    }
  }

  List<Condition.Cycle> all() {
    return all;
  }
}
