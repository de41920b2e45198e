package dev.bml.verifier.result;

import java.util.Locale;

/** What a problem rests on. The more certain come first. */
public enum Basis {
  /** Nothing that was left open matters: the method fails on the JVM with the values shown. */
  RUN,
  /** A loop or callee of the user's, or a clause, says too little or the wrong thing. */
  CONTRACT,
  /** The verifier knows too little of a library method, of a theory or of an input. */
  LIMIT;

  /** Its name in reports. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** That of a problem of which only this is known. It is never {@link #RUN}. */
  public static Basis withoutRun(ProblemKind kind, boolean open) {
    return switch (kind) {
      case VACUOUS, PROOF, ESCAPE_HATCH -> open ? LIMIT : CONTRACT;
      default -> LIMIT;
    };
  }
}
