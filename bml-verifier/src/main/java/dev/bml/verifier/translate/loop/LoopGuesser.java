package dev.bml.verifier.translate.loop;

import dev.bml.attributes.Expr;
import dev.bml.verifier.bytecode.Flow;
import dev.bml.verifier.program.Contract;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proposes what may hold of a loop. Nothing that it says is used before it is proved. */
public interface LoopGuesser {
  /** Likely invariants. The contract, if given, is that of the method whose loop it is. */
  List<Expr> invariants(Flow flow, int head, @Nullable Contract contract);

  /** The arrays of arrays whose rows the loop may write, while it leaves them the same rows. */
  List<Expr> grids(Flow flow, int head);
}
