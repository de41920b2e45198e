package dev.bml.verifier.proof;

import dev.bml.attributes.Proofs.Role;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Divides a procedure whose loops are cut into pieces: one for each instruction, and one for each
 * other block.
 */
final class Outline {
  /** Keeps the work linear in a long block. */
  private static final int MAX_KNOWN = 200;

  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Block, Integer> starts = new HashMap<>();
  private final Map<Block, Integer> latest = new HashMap<>();

  /** The formulas that hold at this point of the block, each with its parts. */
  private final Map<Term, Set<Term>> known = new HashMap<>();

  private final Set<Integer> heads;
  private final Function<Candidate, Obligation> obligations;

  private Outline(Procedure source, Function<Candidate, Obligation> obligations) {
    this.heads =
        source.blocks().stream()
            .filter(block -> block.loop() != null)
            .map(Block::id)
            .collect(Collectors.toSet());
    this.obligations = obligations;
  }

  /**
   * {@code cut} is {@code source} with its loops cut. A guess becomes an assert of the obligation
   * given for it.
   */
  static List<Piece> of(
      Procedure source, Procedure cut, Function<Candidate, Obligation> obligations) {
    Outline outline = new Outline(source, obligations);
    List<Block> blocks = cut.blocks();
    int count = 0;
    for (Block block : blocks) {
      outline.starts.put(block, count);
      count +=
          1
              + (int)
                  block.commands().stream()
                      .skip(1)
                      .filter(Command.Instruction.class::isInstance)
                      .count();
    }
    blocks.forEach(outline::divide);
    return outline.pieces;
  }

  private void divide(Block block) {
    // The cutter numbers the block for a loop's back edges below zero.
    Role role =
        pieces.isEmpty()
            ? Role.ENTRY
            : block.id() < 0 ? Role.REPEAT : heads.contains(block.id()) ? Role.LOOP : Role.PART;
    int instruction = latest.getOrDefault(block, -1);
    List<Command> steps = new ArrayList<>();
    boolean first = true;
    known.clear();
    for (Command command : block.commands()) {
      if (command instanceof Command.Instruction marker) {
        if (!first) {
          pieces.add(
              new Piece(
                  role,
                  role == Role.LOOP ? marker.index() : instruction,
                  steps,
                  Terms.TRUE,
                  List.of(pieces.size() + 1)));
        }
        role = Role.INSTRUCTION;
        instruction = marker.index();
        steps = new ArrayList<>();
      } else {
        add(command, steps);
      }
      first = false;
    }
    List<Integer> next = new ArrayList<>();
    for (Block successor : block.successors()) {
      latest.merge(successor, instruction, Math::max);
      next.add(Objects.requireNonNull(starts.get(successor)));
    }
    pieces.add(new Piece(role, instruction, steps, block.condition(), next));
  }

  private void add(Command command, List<Command> steps) {
    if (command instanceof Command.Test test) {
      steps.add(new Command.Assert(test.formula(), obligations.apply(test.candidate())));
    } else if (command instanceof Command.Cover cover) {
      steps.add(new Command.Assume(cover.reason(), cover.formula()));
    } else if (command instanceof Command.Assume assume) {
      // The translation states what it knows of a field at each read.
      if (!known.containsKey(assume.formula())) {
        remember(assume.formula());
        steps.add(command);
      }
    } else if (!(command instanceof Command.Mark
        || command instanceof Command.Visit
        || command instanceof Command.Probe)) {
      Term.Var changed = Piece.target(command);
      known.values().removeIf(parts -> parts.contains(changed));
      steps.add(command);
    }
  }

  private void remember(Term formula) {
    if (known.size() == MAX_KNOWN) {
      known.clear();
    }
    Set<Term> parts = new HashSet<>();
    Terms.collect(formula, parts);
    known.put(formula, parts);
  }
}
