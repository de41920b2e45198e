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
    List<ModelMethod> modelMethods,
    List<Footprint> footprints) {
  /** A class that states no footprint. */
  public ClassSpec(
      Span span,
      Set<Modifier> modifiers,
      List<FieldSpec> fields,
      List<TypeClause> clauses,
      List<Represents> represents,
      List<ModelMethod> modelMethods) {
    this(span, modifiers, fields, clauses, represents, modelMethods, List.of());
  }

  public ClassSpec {
    footprints = List.copyOf(footprints);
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
    AXIOM,
    /** The modifier {@code rep}. The clause is the field. */
    OWNED
  }

  /** A predicate on the class or, unless static, on each instance. An axiom is static. */
  public record TypeClause(
      ClauseKind kind, boolean isStatic, Visibility visibility, Clause clause) {}

  /** {@code represents field = clause}, or {@code represents field \such_that clause}. */
  public record Represents(FieldRef field, boolean suchThat, Clause clause) {}

  /**
   * {@code accessible field: frame}: all that a model field depends on.
   *
   * @param field null for {@code \inv}, the invariants of the object
   */
  public record Footprint(@Nullable FieldRef field, Frame frame) {}

  /**
   * A method that exists only in specifications. It is always pure.
   *
   * @param body its statements as one expression, or null if it has none, or they are no expression
   * @param steps its statements, if some are there to be proved or are no expression; else null
   */
  public record ModelMethod(
      Signature signature,
      boolean isStatic,
      Visibility visibility,
      MethodSpec spec,
      @Nullable Clause body,
      @Nullable List<ModelStep> steps) {
    public ModelMethod {
      steps = steps == null ? null : List.copyOf(steps);
    }

    /** A method whose body, if it has one, is just an expression. */
    public ModelMethod(
        Signature signature,
        boolean isStatic,
        Visibility visibility,
        MethodSpec spec,
        @Nullable Clause body) {
      this(signature, isStatic, visibility, spec, body, null);
    }

    public boolean hasBody() {
      return body != null || steps != null;
    }
  }
}
