package dev.bml.compiler.syntax;

import dev.bml.compiler.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clause of a specification case. */
public sealed interface MethodClause {
  Word keyword();

  /** {@code requires}, {@code ensures} or {@code diverges}. */
  record Condition(Keyword kind, Word keyword, Node predicate) implements MethodClause {}

  /** {@code assignable}, {@code accessible} or {@code measured_by}. */
  record Listing(Keyword kind, Word keyword, List<Node> items, Range at) implements MethodClause {}

  /** {@code old T x = value}. */
  record Old(Word keyword, Node.Declarator variable) implements MethodClause {}

  /** {@code signals (type name) predicate}. */
  record Signals(Word keyword, TypeName type, @Nullable Word name, Node predicate)
      implements MethodClause {}

  /** {@code signals_only types}. */
  record SignalsOnly(Word keyword, List<TypeName> types, Range at) implements MethodClause {}

  /** Alternatives between nesting braces, which share the clauses around them. */
  record Nested(Word keyword, List<List<MethodClause>> alternatives) implements MethodClause {}
}
