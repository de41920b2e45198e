package dev.bml.runtime.compile;

/**
 * A local variable of generated code.
 *
 * @param descriptor a type that the JVM's verifier knows it to have
 */
public record Local(int index, Repr repr, String descriptor) {
  public Local(int index, Repr repr) {
    this(index, repr, repr.descriptor());
  }
}
