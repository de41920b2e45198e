package dev.bml.verifier.vc;

import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Loop;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a loop assigns, and at which places it writes each map. */
final class LoopWrites {
  private final Set<Var> assigned = new LinkedHashSet<>();
  private final Set<Var> replaced = new HashSet<>();
  private final Map<Var, Set<Term>> cells = new HashMap<>();
  private final Map<Var, List<Command.Assign>> scattered = new HashMap<>();

  /** The body is in reverse postorder; {@code inner} has the loops inside it, by their heads. */
  LoopWrites(List<Block> body, Map<Block, LoopWrites> inner) {
    for (Block block : body) {
      Loop loop = block.loop();
      if (loop != null) {
        // This loop's own entry commands run before it.
        if (!block.equals(body.get(0))) {
          noteAssigned(loop.onEntry());
        }
        noteAssigned(loop.onHead());
        noteAssigned(loop.onRepeat());
      }
      noteAssigned(block.commands());
    }
    findPlaces(body, inner);
  }

  /** The variables that the loop may change, in a fixed order. */
  List<Var> variables() {
    return assigned.stream().filter(v -> !v.temporary()).toList();
  }

  /** Those variables, and the cells of each. */
  List<Term> places() {
    return variables().stream()
        .flatMap(
            variable ->
                Stream.concat(
                    Stream.of(variable),
                    cells(variable).stream().map(cell -> Terms.select(variable, cell))))
        .toList();
  }

  /** Whether the variable is a map over objects that the loop writes only object by object. */
  boolean isWrittenByCell(Var variable) {
    return variable.sort() instanceof Sort.Mapping && !replaced.contains(variable);
  }

  /** The written objects that are the same in every iteration, as terms at the loop's entry. */
  Set<Term> cells(Var map) {
    return cells.getOrDefault(map, Set.of());
  }

  /** The writes whose object may change from one iteration to the next. */
  List<Command.Assign> scattered(Var map) {
    return scattered.getOrDefault(map, List.of());
  }

  /** The object that a command of the form {@code map := store(map, object, value)} writes. */
  static @Nullable Term writtenObject(Command.Assign assign) {
    return assign.value() instanceof Term.App app
            && app.op() == Op.STORE
            && app.arg(0).equals(assign.target())
            && ((Sort.Mapping) app.sort()).index() == Sort.Scalar.REF
        ? app.arg(1)
        : null;
  }

  private void noteAssigned(List<Command> commands) {
    for (Command command : commands) {
      if (command instanceof Command.Assign assign) {
        assigned.add(assign.target());
        if (writtenObject(assign) == null) {
          replaced.add(assign.target());
        }
      } else if (command instanceof Command.Havoc havoc) {
        assigned.add(havoc.target());
        replaced.add(havoc.target());
      } else if (command instanceof Command.Guess guess) {
        noteAssigned(guess.commands());
      }
    }
  }

  /** Carries along, for each assigned variable, a term for it over the unassigned ones. */
  private void findPlaces(List<Block> body, Map<Block, LoopWrites> inner) {
    Map<Block, Map<Var, Term>> arriving = new HashMap<>();
    Map<Var, Term> temporaries = new HashMap<>();
    for (Block block : body) {
      Map<Var, Term> known = arriving.containsKey(block) ? arriving.remove(block) : new HashMap<>();
      LoopWrites nested = inner.get(block);
      if (nested != null) {
        known.keySet().removeAll(nested.assigned);
      }
      Loop loop = block.loop();
      if (loop != null) {
        Stream.of(loop.onEntry(), loop.onHead())
            .flatMap(List::stream)
            .forEach(c -> forget(c, known));
      }
      for (Command command : block.commands()) {
        if (command instanceof Command.Assign assign) {
          step(assign, known, temporaries);
        } else {
          forget(command, known);
        }
      }
      for (Block next : block.successors()) {
        Map<Var, Term> other = arriving.putIfAbsent(next, new HashMap<>(known));
        if (other != null) {
          other.entrySet().retainAll(known.entrySet());
        }
      }
    }
  }

  private static void forget(Command command, Map<Var, Term> known) {
    if (command instanceof Command.Assign assign) {
      known.remove(assign.target());
    } else if (command instanceof Command.Havoc havoc) {
      known.remove(havoc.target());
    } else if (command instanceof Command.Guess guess) {
      guess.commands().forEach(nested -> forget(nested, known));
    }
  }

  private void step(Command.Assign assign, Map<Var, Term> known, Map<Var, Term> temporaries) {
    Var target = assign.target();
    Term object = writtenObject(assign);
    Term fixed = fixed(object == null ? assign.value() : object, known, temporaries);
    known.remove(target);
    if (object == null) {
      if (fixed != null) {
        (target.temporary() ? temporaries : known).put(target, fixed);
      }
    } else if (fixed != null) {
      cells.computeIfAbsent(target, unused -> new LinkedHashSet<>()).add(fixed);
    } else {
      scattered.computeIfAbsent(target, unused -> new ArrayList<>()).add(assign);
    }
  }

  private @Nullable Term fixed(Term term, Map<Var, Term> known, Map<Var, Term> temporaries) {
    Set<Term> parts = new HashSet<>();
    Terms.collect(term, parts);
    Function<Term, @Nullable Term> value =
        part -> part instanceof Var v ? (v.temporary() ? temporaries : known).get(v) : null;
    boolean varies =
        parts.stream()
            .anyMatch(
                part -> part instanceof Var v && assigned.contains(v) && value.apply(v) == null);
    // Only references matter here, and chains of arithmetic would grow without use.
    boolean useful = term.sort() == Sort.Scalar.REF || parts.size() <= 4;
    return varies || !useful ? null : Terms.substitute(term, value);
  }
}
