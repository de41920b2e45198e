package dev.bml.reproduce.load;

/** What the user's code calls once {@link ProbeWeaver} has changed it. */
public final class Probes {
  private static final Meter METER = new Meter();

  private Probes() {}

  /** There is one, since woven code has no way to be handed its own. */
  public static Meter meter() {
    return METER;
  }

  public static void enter(String method, int site) {
    METER.enter(method);
    METER.step(site);
  }

  public static void step(int site) {
    METER.step(site);
  }

  public static int allocate(int length) {
    METER.spend(Math.max(0, length) / Meter.ELEMENTS_PER_STEP);
    return length;
  }

  public static void refuse(String call) {
    METER.stop("it calls " + call + ", which is not run with made-up inputs");
  }
}
