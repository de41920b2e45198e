package dev.bml.verifier.vc;

import static dev.bml.verifier.il.Terms.eq;
import static dev.bml.verifier.il.Terms.select;

import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Loop;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Cuts back edges: each loop becomes one arbitrary iteration, after a havoc of what it writes.
 *
 * <p>A map is havocked only at the objects that the loop writes. Objects that the loop itself
 * allocates need no havoc, since nothing is known of an object before it is allocated.
 */
public final class LoopCutter {
  private final Procedure source;
  private final List<Block> order;
  private final Map<Block, Set<Block>> bodies;
  private final Map<List<Block>, Map<Block, LoopWrites>> writesWithout = new HashMap<>();

  public LoopCutter(Procedure source) {
    this.source = source;
    this.order = source.blocks();
    this.bodies =
        Graphs.loops(order, Block::successors)
            .orElseThrow(() -> new Unsupported("irreducible control flow"));
  }

  /** What each loop writes, by its head, apart from the blocks that standing guesses rule out. */
  private Map<Block, LoopWrites> writes(Predicate<Candidate> stands) {
    return writesWithout.computeIfAbsent(
        order.stream()
            .filter(block -> Stream.ofNullable(block.ruledOutBy()).anyMatch(stands))
            .toList(),
        this::findWrites);
  }

  private Map<Block, LoopWrites> findWrites(List<Block> without) {
    Map<Block, LoopWrites> writes = new LinkedHashMap<>();
    List<Block> heads = new ArrayList<>(bodies.keySet());
    Collections.reverse(heads);
    for (Block head : heads) {
      if (head.loop() == null) {
        throw new IllegalStateException("a cycle without a loop head at block " + head.id());
      }
      Set<Block> body = Objects.requireNonNull(bodies.get(head));
      writes.put(
          head,
          new LoopWrites(
              order.stream()
                  .filter(block -> body.contains(block) && !without.contains(block))
                  .toList(),
              writes));
    }
    return writes;
  }

  /** The procedure without cycles, with the guesses that pass the filter and without the rest. */
  public Procedure cut(Predicate<Candidate> stands) {
    return new Cut(stands).run();
  }

  /**
   * What {@link #cut} takes a loop to leave alone, as invariants that another prover can check.
   *
   * @param atEntry gives the variable that holds another's value from before the loop
   */
  public List<Term> frame(Block head, Predicate<Candidate> stands, UnaryOperator<Var> atEntry) {
    LoopWrites written = writes(stands).get(head);
    Loop loop = head.loop();
    List<Term> facts = new ArrayList<>();
    if (written == null || loop == null) {
      return facts;
    }
    Term.Bound object = new Term.Bound("object", Sort.Scalar.REF);
    for (Var variable : written.variables()) {
      boolean byCell = written.isWrittenByCell(variable);
      boolean fixed = written.scattered(variable).isEmpty();
      boolean kept = byCell && (fixed || stands.test(onlyNew(head, variable, "loop")));
      if (kept || (byCell && stands.test(onlyNew(head, variable, "method")))) {
        Term cell =
            Terms.or(written.cells(variable).stream().map(each -> eq(each, object)).toList());
        Term fresh =
            fixed
                ? Terms.FALSE
                : Arithmetic.le(
                    kept ? atEntry.apply(source.allocated()) : loop.allocatedAtStart(), object);
        facts.add(
            Terms.close(
                Terms.or(
                    cell,
                    fresh,
                    eq(select(variable, object), select(atEntry.apply(variable), object)))));
      }
      facts.addAll(loop.frameFacts().about(variable, !kept));
    }
    return facts;
  }

  /**
   * The guess that a loop writes a map only at fixed objects, or at those made in the loop or
   * method.
   */
  private static Candidate onlyNew(Block head, Var map, String since) {
    return new Candidate("b" + head.id() + " " + map.name() + " new in " + since, "", false);
  }

  private final class Cut {
    private final Predicate<Candidate> stands;
    private final Map<Block, Block> copies = new HashMap<>();
    private final Map<Block, Block> repeats = new HashMap<>();
    private final IdentityHashMap<Command, List<Command>> tests = new IdentityHashMap<>();
    private int temporaries;

    Cut(Predicate<Candidate> stands) {
      this.stands = stands;
    }

    Procedure run() {
      Map<Block, LoopWrites> writes = writes(stands);
      for (Block block : order) {
        Block copy = copy(block);
        Loop loop = block.loop();
        if (loop != null) {
          append(loop.onEntry(), copy);
          LoopWrites written = writes.get(block);
          List<Term> state = written == null ? List.of() : written.places();
          copy.commands().add(new Command.Visit(loop, Command.Stage.ENTRY, state));
          if (written != null) {
            havoc(block, loop, written, copy.commands());
          }
          copy.commands().add(new Command.Visit(loop, Command.Stage.HEAD, state));
          append(loop.onHead(), copy);
          Block repeat = new Block(-block.id() - 1);
          append(loop.onRepeat(), repeat);
          repeat.commands().add(new Command.Visit(loop, Command.Stage.REPEAT, state));
          repeats.put(block, repeat);
        }
        append(block.commands(), copy);
        List<Block> next =
            block.successors().stream()
                .map(target -> repeats.containsKey(target) ? repeats.get(target) : copy(target))
                .toList();
        if (next.size() == 1) {
          copy.jump(next.get(0));
        } else if (next.size() == 2) {
          copy.branch(block.condition(), next.get(0), next.get(1));
        }
      }
      return new Procedure(
          copy(source.entry()), source.allocated(), source.inputs(), source.theory());
    }

    private Block copy(Block block) {
      return copies.computeIfAbsent(block, original -> new Block(original.id()));
    }

    private void append(List<Command> commands, Block to) {
      for (Command command : commands) {
        if (!(command instanceof Command.Guess guess)) {
          to.commands().addAll(tests.getOrDefault(command, List.of()));
          to.commands().add(command);
        } else if (stands.test(guess.candidate())) {
          append(guess.commands(), to);
        }
      }
    }

    private void havoc(Block head, Loop loop, LoopWrites written, List<Command> out) {
      Var allocated = keep(source.allocated(), out);
      List<Term> facts = new ArrayList<>();
      for (Var variable : written.variables()) {
        if (!written.isWrittenByCell(variable)) {
          out.add(new Command.Havoc(Reason.LOOP, variable, loop.gap()));
          facts.addAll(loop.frameFacts().about(variable, true));
          continue;
        }
        Candidate loopsOwn = onlyNew(head, variable, "loop");
        Candidate methodsOwn = onlyNew(head, variable, "method");
        boolean fixed = written.scattered(variable).isEmpty();
        boolean methodsOnly = !fixed && stands.test(methodsOwn);
        if (methodsOnly) {
          test(written, variable, loop.allocatedAtStart(), methodsOwn);
        }
        if (fixed || stands.test(loopsOwn)) {
          test(written, variable, allocated, loopsOwn);
          havocCells(loop, variable, written.cells(variable), out);
          facts.addAll(loop.frameFacts().about(variable, false));
        } else {
          Var before = keep(variable, out);
          out.add(new Command.Havoc(Reason.LOOP, variable, loop.gap()));
          facts.addAll(loop.frameFacts().about(variable, true));
          if (methodsOnly) {
            Term.Bound object = new Term.Bound("object", Sort.Scalar.REF);
            Term may = mayWrite(written.cells(variable), loop.allocatedAtStart(), object);
            facts.add(
                Terms.close(Terms.or(may, eq(select(variable, object), select(before, object)))));
          }
        }
      }
      facts.forEach(fact -> out.add(new Command.Assume(Reason.LOOP_WRITES, fact)));
    }

    private void havocCells(Loop loop, Var map, Set<Term> cells, List<Command> out) {
      for (Term cell : cells) {
        Var value = temporary(((Sort.Mapping) map.sort()).value());
        out.add(new Command.Havoc(Reason.LOOP, value, loop.gap()));
        out.add(new Command.Assign(map, Terms.store(map, cell, value)));
      }
    }

    private void test(LoopWrites written, Var map, Term firstNew, Candidate candidate) {
      for (Command.Assign write : written.scattered(map)) {
        Term object = Objects.requireNonNull(LoopWrites.writtenObject(write));
        // A write under a false guard stores the value that was there.
        Term idle =
            ((Term.App) write.value()).arg(2) instanceof Term.App value
                    && value.op() == Op.ITE
                    && value.arg(2).equals(select(map, object))
                ? Terms.not(value.arg(0))
                : Terms.FALSE;
        tests
            .computeIfAbsent(write, unused -> new ArrayList<>())
            .add(
                new Command.Test(
                    Terms.or(idle, mayWrite(written.cells(map), firstNew, object)), candidate));
      }
    }

    private static Term mayWrite(Set<Term> cells, Term firstNew, Term object) {
      return Terms.or(
          Arithmetic.le(firstNew, object),
          Terms.or(cells.stream().map(cell -> eq(cell, object)).toList()));
    }

    private Var keep(Var variable, List<Command> out) {
      Var copy = temporary(variable.sort());
      out.add(new Command.Assign(copy, variable));
      return copy;
    }

    private Var temporary(Sort sort) {
      return new Var("cut#" + temporaries++, sort, true);
    }
  }
}
