package dev.bml.compiler.syntax;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Nullness;
import dev.bml.compiler.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What JML adds to a class's body. */
public sealed interface Member {
  /** An invariant, constraint, initially clause or axiom. */
  record TypeClause(ClassSpec.ClauseKind kind, Modifiers modifiers, Node predicate)
      implements Member {}

  /** {@code represents field = value} or {@code represents field \such_that value}. */
  record Represents(Node field, boolean suchThat, Node value) implements Member {}

  /** {@code accessible field: locations}. The field is null for {@code \inv}. */
  record Footprint(@Nullable Node field, List<Node> locations, Range at) implements Member {}

  /** The ghost or model fields of one declaration. */
  record Fields(Modifiers modifiers, List<Typed> variables) implements Member {}

  /** {@code in groups} or, with locations, {@code maps locations \into groups}. */
  record Grouping(Word keyword, List<Node> locations, List<Node> groups) implements Member {}

  /** A model method. */
  record ModelMethod(
      Header header,
      List<TypeName.Parameter> typeParameters,
      Typed result,
      List<Typed> parameters,
      boolean isVarargs,
      List<TypeName> thrown,
      @Nullable ModelStatement body)
      implements Member {}

  /** A field, parameter or method name with its type and what that says about null. */
  record Typed(Node.Declarator declarator, Nullness nullness) {}
}
