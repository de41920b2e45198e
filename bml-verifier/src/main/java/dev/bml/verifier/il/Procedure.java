package dev.bml.verifier.il;

import dev.bml.verifier.support.Graphs;
import java.util.List;

/**
 * A method as a graph of blocks.
 *
 * @param allocated the counter that is above every object's number
 * @param inputs the values at entry, for counterexamples
 */
public record Procedure(Block entry, Term.Var allocated, List<Watch> inputs, Theory theory) {
  /** The reachable blocks in reverse postorder: only a back edge leads to an earlier one. */
  public List<Block> blocks() {
    return Graphs.reversePostorder(entry, Block::successors);
  }
}
