package dev.bml.attributes;

import java.util.List;
import java.util.Set;

/**
 * A method's own contract. Inherited cases stay with the method that declares them.
 *
 * @param span the method's name in its declaration
 * @param parameters one for each parameter of the descriptor
 * @param cases none if the source has none, even if the method is pure
 */
public record MethodSpec(
    Span span,
    Set<Modifier> modifiers,
    List<Parameter> parameters,
    Nullness result,
    List<SpecCase> cases) {
  public MethodSpec {
    modifiers = Set.copyOf(modifiers);
    parameters = List.copyOf(parameters);
    cases = List.copyOf(cases);
  }

  /** A parameter's source name and nullness. */
  public record Parameter(String name, Nullness nullness) {}
}
