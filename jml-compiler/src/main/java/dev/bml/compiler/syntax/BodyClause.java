package dev.bml.compiler.syntax;

import dev.bml.compiler.source.Range;
import java.util.List;

/** JML among the statements of Java code. */
public sealed interface BodyClause {
  Word keyword();

  /**
   * A clause of the kind {@code assert}, {@code assume} or {@code check}. {@code unreachable} is an
   * assert.
   */
  record Check(Word keyword, Keyword kind, Node predicate) implements BodyClause {}

  /**
   * {@code show}, {@code havoc}, {@code use}, {@code halt}, {@code split} or {@code reachable},
   * with its operands.
   */
  record Directive(Word keyword, Keyword kind, List<Node> items, Range at) implements BodyClause {}

  /** A label that only specifications have. The keyword is its name. */
  record Label(Word keyword) implements BodyClause {}

  /** The contract of the statement that follows. */
  record Block(Word keyword, List<Case> cases) implements BodyClause {}

  /** {@code set target = value}. */
  record Assign(Word keyword, Node target, Node value, boolean isCompound) implements BodyClause {}

  /** A ghost local. */
  record Ghost(Word keyword, Node.Declarator variable) implements BodyClause {}

  /**
   * A loop's invariant, measures or frame. The kind of a frame for the heap alone is {@code
   * assignable}.
   */
  record Loop(Word keyword, Keyword kind, List<Node> items, Range at) implements BodyClause {}
}
