package dev.bml.jdk;

/** Facts about objects that the verifier knows and Java cannot state, such as what a view shows. */
public final class Model {
  private Model() {}
}
