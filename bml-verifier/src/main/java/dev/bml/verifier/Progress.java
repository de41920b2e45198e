package dev.bml.verifier;

import dev.bml.verifier.result.MethodResult;

/** Hears of each method as it is done, on any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (result, done, total) -> {};

  void finished(MethodResult result, int done, int total);
}
