package dev.bml.jdk;

import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.SpecCase;
import dev.bml.attributes.Type;
import java.util.EmptyStackException;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The exceptions that signal a caller's mistake, and the cases that make the verifier report it.
 */
final class Misuse {
  private static final List<Class<?>> EXCEPTIONS =
      List.of(
          NullPointerException.class,
          IndexOutOfBoundsException.class,
          ClassCastException.class,
          ArrayStoreException.class,
          NegativeArraySizeException.class,
          ArithmeticException.class,
          NoSuchElementException.class,
          EmptyStackException.class);

  private Misuse() {}

  static boolean is(Class<?> exception) {
    return EXCEPTIONS.stream().anyMatch(type -> type.isAssignableFrom(exception));
  }

  /** As in {@code behavior requires e == null; signals (NullPointerException x) true;}. */
  static boolean isRisk(SpecCase c) {
    return c.behavior() == SpecCase.Behavior.BEHAVIOR
        && c.ensures().isEmpty()
        && c.signals().size() == 1
        && c.signals().get(0).clause().expr().equals(Expr.BooleanLiteral.TRUE);
  }

  /**
   * Whether a declaration foresees the exception. A method that {@code checks} is there to throw.
   */
  static boolean predicts(MethodSpec spec, Throwable thrown, Evaluator old) {
    return spec.modifiers().contains(Modifier.CHECKS)
        || spec.cases().stream()
            .filter(c -> reported(c).stream().anyMatch(t -> Values.load(t).isInstance(thrown)))
            .anyMatch(old::meets);
  }

  /** The exceptions for which a caller has to rule the case out. */
  private static List<? extends Type> reported(SpecCase c) {
    List<? extends Type> named =
        isRisk(c)
            ? List.of(c.signals().get(0).type())
            : c.behavior() == SpecCase.Behavior.EXCEPTIONAL ? c.signalsOnly().types() : List.of();
    return named.stream().map(Values::load).allMatch(Misuse::is) ? named : List.of();
  }
}
