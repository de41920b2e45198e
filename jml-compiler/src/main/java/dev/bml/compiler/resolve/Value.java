package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.compiler.symbols.JavaType;
import java.util.List;

/**
 * A resolved expression with its static type by Java's rules. The two may differ: a sum of ints is
 * an int to Java but unbounded in BML, and an element of a {@code List<String>} is an Object in BML
 * until something needs the cast.
 *
 * @param whenTrue the pattern variables that are bound if the value is true
 */
public record Value(Expr expr, JavaType type, List<Binding> whenTrue, List<Binding> whenFalse) {
  public Value(Expr expr, JavaType type) {
    this(expr, type, List.of(), List.of());
  }

  public Value(Expr expr) {
    this(expr, JavaType.of(expr.type()));
  }

  Type erasure() {
    return type.erasure();
  }

  /** A variable that stands for a value. */
  public record Binding(Variable variable, JavaType type, Expr value) {}
}
