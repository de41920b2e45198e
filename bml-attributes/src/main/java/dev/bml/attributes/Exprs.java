package dev.bml.attributes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks and rewrites expressions. */
public final class Exprs {
  private Exprs() {}

  /** The direct subexpressions, in the order of evaluation. */
  public static List<Expr> children(Expr expr) {
    List<Expr> children = new ArrayList<>();
    mapChildren(
        expr,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** Visits the expression and everything below it, outermost first. */
  public static void forEach(Expr expr, Consumer<Expr> visitor) {
    visitor.accept(expr);
    children(expr).forEach(child -> forEach(child, visitor));
  }

  /** Whether the expression, or anything below it, passes the test. */
  public static boolean contains(Expr expr, Predicate<Expr> test) {
    return test.test(expr) || children(expr).stream().anyMatch(child -> contains(child, test));
  }

  /** Replaces each outermost subexpression for which the function gives a replacement. */
  public static Expr replace(Expr expr, Function<Expr, @Nullable Expr> replacement) {
    Expr replaced = replacement.apply(expr);
    return replaced != null ? replaced : mapChildren(expr, child -> replace(child, replacement));
  }

  /** The same operator over the images of its direct subexpressions. */
  public static Expr mapChildren(Expr expr, UnaryOperator<Expr> f) {
    return expr.accept(new ChildMapper(f));
  }

  /** The same location over the images of its expressions. */
  public static Location mapChildren(Location location, UnaryOperator<Expr> f) {
    return new ChildMapper(f).location(location);
  }
}
