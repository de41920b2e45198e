package dev.bml.verifier.programs.generator;

/**
 * A value that an invariant reads through a field.
 *
 * @param good an expression for a new value that meets the invariant
 * @param bad one for a value that does not
 * @param reliance an {@code int} expression that the invariant keeps from throwing
 */
record Part(Handle handle, String good, String bad, String invariant, String reliance) {
  String type() {
    return handle.type();
  }

  String invariantOf(String value) {
    return invariant.replace("$", value);
  }

  String relianceOn(String value) {
    return reliance.replace("$", value);
  }
}
