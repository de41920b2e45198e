package dev.bml.jdk;

/** An immutable set of integers, which exists only in specifications. */
public final class Flags {
  private Flags() {}
}
