package dev.bml.attributes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One specification case, with nesting flattened and defaults written out.
 *
 * <p>{@code normal_behavior} has an empty {@code signalsOnly}; {@code exceptional_behavior} has
 * {@code ensures false}; a pure method's frame is empty.
 *
 * @param premises the {@code requires} and {@code old} clauses, in the order written
 * @param accessible what the method may read, or null if that is not stated
 * @param measuredBy the parts of a lexicographic measure for recursion
 */
public record SpecCase(
    Behavior behavior,
    Visibility visibility,
    Span span,
    List<Premise> premises,
    List<Clause> ensures,
    SignalsOnly signalsOnly,
    List<Signals> signals,
    Frame assignable,
    @Nullable Frame accessible,
    List<Clause> measuredBy,
    List<Clause> diverges) {
  public SpecCase {
    premises = List.copyOf(premises);
    ensures = List.copyOf(ensures);
    signals = List.copyOf(signals);
    measuredBy = List.copyOf(measuredBy);
    diverges = List.copyOf(diverges);
  }

  /** The keyword that opened the case. */
  public enum Behavior {
    LIGHTWEIGHT,
    BEHAVIOR,
    NORMAL,
    EXCEPTIONAL
  }

  /** {@code requires clause}, or with a variable {@code old variable = clause}. */
  public record Premise(@Nullable Variable variable, Clause clause) {}

  /**
   * The exceptions that may be thrown, with their subclasses.
   *
   * @param written whether the source has the clause; if not, this is the default
   */
  public record SignalsOnly(List<Type.ClassType> types, boolean written, Span span) {
    public SignalsOnly {
      types = List.copyOf(types);
    }
  }

  /** What holds when an exception of the type is thrown. */
  public record Signals(Type.ClassType type, Clause clause) {}
}
