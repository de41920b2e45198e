package dev.bml.compiler.syntax;

import dev.bml.compiler.source.Range;
import java.util.List;

/** JML among the statements of Java code. */
public sealed interface BodyClause {
  Word keyword();

  /** {@code assert}, {@code unreachable} or {@code assume}. */
  record Check(Word keyword, boolean isAssumed, Node predicate) implements BodyClause {}

  /** {@code set target = value}. */
  record Assign(Word keyword, Node target, Node value, boolean isCompound) implements BodyClause {}

  /** A ghost local. */
  record Ghost(Word keyword, Node.Declarator variable) implements BodyClause {}

  /** A loop's invariant, measures or frame. */
  record Loop(Word keyword, Keyword kind, List<Node> items, Range at) implements BodyClause {}
}
