package dev.bml.compiler.link;

import com.sun.source.tree.StatementTree;

/** A place in a body that needs a point. Requests are told apart by identity, not by equality. */
public sealed interface Request {
  /**
   * The place of a statement clause, at any offset inside its comment. Before a loop, or between a
   * loop and its label, it is passed once, before a for loop's initialiser.
   */
  record At(long offset) implements Request {}

  /** The head of a while, do, for or enhanced for loop, given without its labels. */
  record Head(StatementTree loop) implements Request {}
}
