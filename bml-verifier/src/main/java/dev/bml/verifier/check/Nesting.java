package dev.bml.verifier.check;

import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.stream.Stream;

/**
 * The inlined calls and the loops around an instruction.
 *
 * @param callees the methods whose code is being inlined, outermost first
 * @param inLoop whether it is in a loop, of its own code or of a caller's
 * @param loopFrames the written frames of those loops
 */
public record Nesting(List<MethodInfo> callees, boolean inLoop, List<FrameLimit> loopFrames) {
  public static final Nesting NONE = new Nesting(List.of(), false, List.of());

  public Nesting entering(MethodInfo callee) {
    return new Nesting(
        Stream.concat(callees.stream(), Stream.of(callee)).toList(), inLoop, loopFrames);
  }

  /** Further in, perhaps within more loops, which have these frames. */
  public Nesting inLoops(boolean any, Stream<FrameLimit> frames) {
    return new Nesting(callees, inLoop || any, Stream.concat(loopFrames.stream(), frames).toList());
  }

  /** For a lambda that runs later, outside the frames of these loops. */
  public Nesting later() {
    return new Nesting(callees, inLoop, List.of());
  }
}
