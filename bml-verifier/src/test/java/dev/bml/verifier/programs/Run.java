package dev.bml.verifier.programs;

/** How a program's {@code run()} ended on the JVM, with the violation or exception if any. */
record Run(Ending ending, String detail) {
  enum Ending {
    CLEAN,
    /** A check was violated, or an exception that signals misuse came out. */
    WRONG,
    /** Another exception came out, which a lightweight contract allows. It shows nothing. */
    STOPPED
  }
}
