package dev.bml.verifier.translate;

import dev.bml.verifier.check.FrameLimit;
import org.jspecify.annotations.Nullable;

/** Builds what stands in for a loop. */
public interface LoopHeads {
  /**
   * Makes the current block the head of the loop at a node. Gives its written frame, if it has one.
   */
  @Nullable FrameLimit build(Activation run, int node);
}
