package dev.bml.verifier.proof;

import dev.bml.attributes.Proofs.Role;
import dev.bml.verifier.il.Block;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Term;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Commands in a row, read as their weakest precondition over the assertions that come next.
 *
 * @param steps only assigns, havocs, assumes and asserts
 * @param condition chooses the first of two successors
 * @param next positions in the method's list of pieces, all after this one's
 */
record Piece(Role role, int instruction, List<Command> steps, Term condition, List<Integer> next) {

  static Term.@Nullable Var target(Command step) {
    return step instanceof Command.Assign assign
        ? assign.target()
        : step instanceof Command.Havoc havoc ? havoc.target() : null;
  }

  /** Ends a block as this piece ends. */
  void link(Block block, IntFunction<Block> successor) {
    if (next.size() == 1) {
      block.jump(successor.apply(next.get(0)));
    } else if (next.size() == 2) {
      block.branch(condition, successor.apply(next.get(0)), successor.apply(next.get(1)));
    }
  }
}
