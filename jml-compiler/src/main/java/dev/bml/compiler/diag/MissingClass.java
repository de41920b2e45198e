package dev.bml.compiler.diag;

/** A class that a lookup has to pass through is not on the class path. */
public final class MissingClass extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MissingClass(String internalName) {
    super(internalName.replace('/', '.'), null, false, false);
  }
}
