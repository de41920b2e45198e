package dev.bml.attributes;

/** The visibility of a specification case, invariant or specification-only member. */
public enum Visibility {
  PACKAGE,
  PRIVATE,
  PROTECTED,
  PUBLIC
}
