package dev.bml.verifier.call;

import dev.bml.verifier.check.Call;
import dev.bml.verifier.il.Block;
import org.jspecify.annotations.Nullable;

/** The runs of one call on which a waived check before it has failed. */
final class UnmetRuns {
  final Call call;

  /** Where those runs go on, once there are any. */
  @Nullable Block block;

  UnmetRuns(Call call) {
    this.call = call;
  }
}
