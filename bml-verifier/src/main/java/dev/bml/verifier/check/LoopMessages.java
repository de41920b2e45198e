package dev.bml.verifier.check;

/** What is said of a loop that fails, in code and in model methods. */
public final class LoopMessages {
  public static final String AT_ENTRY = "this loop invariant can be false when the loop is entered";
  public static final String AT_STEP = "an iteration can break this loop invariant";
  public static final String MEASURE_STAYS =
      "an iteration can fail to decrease this loop's measure";

  private LoopMessages() {}
}
