package dev.bml.jdk;

/** The value of an expression cannot be observed on a running JVM. */
final class Unknown extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unknown() {
    super(null, null, false, false);
  }
}
