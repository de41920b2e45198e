package dev.bml.jdk;

/** An immutable map from all integers to objects, which exists only in specifications. */
public final class Table {
  private Table() {}
}
