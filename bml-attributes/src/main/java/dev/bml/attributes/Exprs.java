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
    if (expr instanceof Expr.Binary e) {
      return new Expr.Binary(e.operator(), f.apply(e.left()), f.apply(e.right()), e.type());
    } else if (expr instanceof Expr.Field e) {
      return new Expr.Field(optional(e.receiver(), f), e.field());
    } else if (expr instanceof Expr.NamedConstant e) {
      return new Expr.NamedConstant(e.name(), f.apply(e.value()));
    } else if (expr instanceof Expr.Length e) {
      return new Expr.Length(f.apply(e.array()));
    } else if (expr instanceof Expr.Element e) {
      return new Expr.Element(f.apply(e.array()), f.apply(e.index()), e.type());
    } else if (expr instanceof Expr.Unary e) {
      return new Expr.Unary(e.operator(), f.apply(e.operand()), e.type());
    } else if (expr instanceof Expr.Conditional e) {
      return new Expr.Conditional(
          f.apply(e.condition()), f.apply(e.whenTrue()), f.apply(e.whenFalse()), e.type());
    } else if (expr instanceof Expr.Cast e) {
      return new Expr.Cast(e.kind(), f.apply(e.operand()), e.type());
    } else if (expr instanceof Expr.InstanceOf e) {
      return new Expr.InstanceOf(f.apply(e.operand()), e.tested());
    } else if (expr instanceof Expr.Concat e) {
      return new Expr.Concat(all(e.parts(), f));
    } else if (expr instanceof Expr.Call e) {
      return new Expr.Call(
          optional(e.receiver(), f), e.method(), all(e.arguments(), f), e.special());
    } else if (expr instanceof Expr.New e) {
      return new Expr.New(e.constructor(), all(e.arguments(), f));
    } else if (expr instanceof Expr.ArrayLiteral e) {
      return new Expr.ArrayLiteral(all(e.elements(), f), e.type());
    } else if (expr instanceof Expr.NewArray e) {
      return new Expr.NewArray(all(e.lengths(), f), e.type());
    } else if (expr instanceof Expr.Old e) {
      return new Expr.Old(f.apply(e.operand()));
    } else if (expr instanceof Expr.AtLoopEntry e) {
      return new Expr.AtLoopEntry(f.apply(e.operand()));
    } else if (expr instanceof Expr.Quantified e) {
      return new Expr.Quantified(
          e.quantifier(), e.variables(), f.apply(e.range()), f.apply(e.body()), e.type());
    } else if (expr instanceof Expr.Let e) {
      return new Expr.Let(e.variable(), f.apply(e.value()), f.apply(e.body()));
    } else if (expr instanceof Expr.Fresh e) {
      return new Expr.Fresh(f.apply(e.operand()));
    } else if (expr instanceof Expr.TypeOf e) {
      return new Expr.TypeOf(f.apply(e.operand()));
    } else if (expr instanceof Expr.ElementType e) {
      return new Expr.ElementType(f.apply(e.operand()));
    } else if (expr instanceof Expr.NonNullElements e) {
      return new Expr.NonNullElements(f.apply(e.array()));
    } else if (expr instanceof Expr.NotModified e) {
      return new Expr.NotModified(e.locations().stream().map(l -> mapChildren(l, f)).toList());
    } else if (expr instanceof Expr.InvariantFor e) {
      return new Expr.InvariantFor(f.apply(e.operand()));
    }
    return expr;
  }

  /** The same location over the images of its expressions. */
  public static Location mapChildren(Location location, UnaryOperator<Expr> f) {
    if (location instanceof Location.Field l) {
      return new Location.Field(optional(l.receiver(), f), l.field());
    } else if (location instanceof Location.AllFields l) {
      return new Location.AllFields(f.apply(l.receiver()));
    } else if (location instanceof Location.Elements l) {
      return new Location.Elements(f.apply(l.array()), optional(l.from(), f), optional(l.to(), f));
    } else if (location instanceof Location.Local l) {
      return new Location.Local(f.apply(l.variable()));
    }
    return location;
  }

  private static @Nullable Expr optional(@Nullable Expr expr, UnaryOperator<Expr> f) {
    return expr == null ? null : f.apply(expr);
  }

  private static List<Expr> all(List<Expr> exprs, UnaryOperator<Expr> f) {
    return exprs.stream().map(f).toList();
  }
}
