package dev.bml.attributes;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The specification of a class apart from the contracts of its Java methods.
 *
 * @param span the class's name in its declaration
 * @param modifiers its own and those that it takes from enclosing classes
 */
public record ClassSpec(
    Span span,
    Set<Modifier> modifiers,
    List<FieldSpec> fields,
    List<TypeClause> clauses,
    List<Represents> represents,
    List<ModelMethod> modelMethods) {
  public ClassSpec {
    modifiers = Set.copyOf(modifiers);
    fields = List.copyOf(fields);
    clauses = List.copyOf(clauses);
    represents = List.copyOf(represents);
    modelMethods = List.copyOf(modelMethods);
  }

  /** The kinds of {@link TypeClause}. */
  public enum ClauseKind {
    INVARIANT,
    CONSTRAINT,
    INITIALLY,
    AXIOM
  }

  /** A predicate on the class or, unless static, on each instance. An axiom is static. */
  public record TypeClause(
      ClauseKind kind, boolean isStatic, Visibility visibility, Clause clause) {}

  /** {@code represents field = clause}, or {@code represents field \such_that clause}. */
  public record Represents(FieldRef field, boolean suchThat, Clause clause) {}

  /**
   * A method that exists only in specifications. It is always pure.
   *
   * @param body its statements as one expression, or null if it has none
   */
  public record ModelMethod(
      Signature signature,
      boolean isStatic,
      Visibility visibility,
      MethodSpec spec,
      @Nullable Clause body) {}
}
