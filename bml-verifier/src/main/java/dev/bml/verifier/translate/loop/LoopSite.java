package dev.bml.verifier.translate.loop;

import dev.bml.verifier.result.Place;
import dev.bml.verifier.translate.Activation;

/** The loop at a node of the flow, with its commands while they are built. */
record LoopSite(Activation run, int node, Place place, LoopCommands commands) {
  /** The instruction at its head. */
  int index() {
    return run.flow.instruction(node);
  }
}
