package dev.bml.verifier.programs.generator;

/** One source file, whose class {@code Main} has a {@code static void run()}. */
public record Program(long seed, Family family, String source) {
  /** The same seed gives the same program. */
  public static Program of(long seed) {
    Family family = Family.of(seed);
    Draft draft = new Draft(seed);
    String run = family.write(draft);
    draft.declare("final class Main").add("static void run() { " + run + " }");
    return new Program(seed, family, draft.source(packageOf(seed)));
  }

  public String packageName() {
    return packageOf(seed);
  }

  private static String packageOf(long seed) {
    return "p" + Long.toUnsignedString(seed);
  }
}
