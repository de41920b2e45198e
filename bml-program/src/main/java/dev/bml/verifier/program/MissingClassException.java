package dev.bml.verifier.program;

/** Code or a contract uses a class that is not at hand. */
public final class MissingClassException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MissingClassException(String name) {
    super(describe(name), null, false, false);
  }

  static String describe(String name) {
    return name.replace('/', '.') + " is not on the class path; add the jar or folder that has it";
  }
}
