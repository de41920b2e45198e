package dev.bml.attributes;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rebuilds one node over the images of its operands, which it takes in the order of evaluation. */
final class ChildMapper implements ExprVisitor<Expr> {
  private final UnaryOperator<Expr> f;

  ChildMapper(UnaryOperator<Expr> f) {
    this.f = f;
  }

  @Override
  public Expr visit(Expr.BooleanLiteral e) {
    return e;
  }

  @Override
  public Expr visit(Expr.IntegerLiteral e) {
    return e;
  }

  @Override
  public Expr visit(Expr.FloatLiteral e) {
    return e;
  }

  @Override
  public Expr visit(Expr.StringLiteral e) {
    return e;
  }

  @Override
  public Expr visit(Expr.NullLiteral e) {
    return e;
  }

  @Override
  public Expr visit(Expr.ClassLiteral e) {
    return e;
  }

  @Override
  public Expr visit(Expr.TypeLiteral e) {
    return e;
  }

  @Override
  public Expr visit(Expr.NamedConstant e) {
    return new Expr.NamedConstant(e.name(), f.apply(e.value()));
  }

  @Override
  public Expr visit(Expr.This e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Parameter e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Local e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Ghost e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Bound e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Result e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Thrown e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Stack e) {
    return e;
  }

  @Override
  public Expr visit(Expr.StackSize e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Count e) {
    return e;
  }

  @Override
  public Expr visit(Expr.Field e) {
    return new Expr.Field(optional(e.receiver()), e.field());
  }

  @Override
  public Expr visit(Expr.Length e) {
    return new Expr.Length(f.apply(e.array()));
  }

  @Override
  public Expr visit(Expr.Element e) {
    return new Expr.Element(f.apply(e.array()), f.apply(e.index()), e.type());
  }

  @Override
  public Expr visit(Expr.Unary e) {
    return new Expr.Unary(e.operator(), f.apply(e.operand()), e.type());
  }

  @Override
  public Expr visit(Expr.Binary e) {
    return new Expr.Binary(e.operator(), f.apply(e.left()), f.apply(e.right()), e.type());
  }

  @Override
  public Expr visit(Expr.Conditional e) {
    return new Expr.Conditional(
        f.apply(e.condition()), f.apply(e.whenTrue()), f.apply(e.whenFalse()), e.type());
  }

  @Override
  public Expr visit(Expr.Cast e) {
    return new Expr.Cast(e.kind(), f.apply(e.operand()), e.type());
  }

  @Override
  public Expr visit(Expr.InstanceOf e) {
    return new Expr.InstanceOf(f.apply(e.operand()), e.tested());
  }

  @Override
  public Expr visit(Expr.Concat e) {
    return new Expr.Concat(all(e.parts()));
  }

  @Override
  public Expr visit(Expr.Call e) {
    return new Expr.Call(optional(e.receiver()), e.method(), all(e.arguments()), e.special());
  }

  @Override
  public Expr visit(Expr.New e) {
    return new Expr.New(e.constructor(), all(e.arguments()));
  }

  @Override
  public Expr visit(Expr.ArrayLiteral e) {
    return new Expr.ArrayLiteral(all(e.elements()), e.type());
  }

  @Override
  public Expr visit(Expr.NewArray e) {
    return new Expr.NewArray(all(e.lengths()), e.type());
  }

  @Override
  public Expr visit(Expr.Old e) {
    return new Expr.Old(f.apply(e.operand()));
  }

  @Override
  public Expr visit(Expr.AtLoopEntry e) {
    return new Expr.AtLoopEntry(f.apply(e.operand()));
  }

  @Override
  public Expr visit(Expr.Quantified e) {
    return new Expr.Quantified(
        e.quantifier(), e.variables(), f.apply(e.range()), f.apply(e.body()), e.type());
  }

  @Override
  public Expr visit(Expr.Let e) {
    return new Expr.Let(e.variable(), f.apply(e.value()), f.apply(e.body()));
  }

  @Override
  public Expr visit(Expr.Fresh e) {
    return new Expr.Fresh(f.apply(e.operand()));
  }

  @Override
  public Expr visit(Expr.TypeOf e) {
    return new Expr.TypeOf(f.apply(e.operand()));
  }

  @Override
  public Expr visit(Expr.ElementType e) {
    return new Expr.ElementType(f.apply(e.operand()));
  }

  @Override
  public Expr visit(Expr.NonNullElements e) {
    return new Expr.NonNullElements(f.apply(e.array()));
  }

  @Override
  public Expr visit(Expr.NotModified e) {
    return new Expr.NotModified(e.locations().stream().map(this::location).toList());
  }

  @Override
  public Expr visit(Expr.InvariantFor e) {
    return new Expr.InvariantFor(f.apply(e.operand()));
  }

  @Override
  public Expr visit(Expr.Operation e) {
    return new Expr.Operation(e.operator(), all(e.operands()), e.type());
  }

  @Override
  public Expr visit(Expr.Locations e) {
    return new Expr.Locations(e.locations().stream().map(this::location).toList());
  }

  @Override
  public Expr visit(Expr.AtLabel e) {
    return new Expr.AtLabel(e.label(), e.name(), f.apply(e.operand()));
  }

  @Override
  public Expr visit(Expr.Unmodelled e) {
    return e;
  }

  Location location(Location location) {
    if (location instanceof Location.Field l) {
      return new Location.Field(optional(l.receiver()), l.field());
    } else if (location instanceof Location.AllFields l) {
      return new Location.AllFields(f.apply(l.receiver()));
    } else if (location instanceof Location.Elements l) {
      return new Location.Elements(f.apply(l.array()), optional(l.from()), optional(l.to()));
    } else if (location instanceof Location.Local l) {
      return new Location.Local(f.apply(l.variable()));
    } else if (location instanceof Location.Members l) {
      return new Location.Members(f.apply(l.set()));
    }
    return location;
  }

  private @Nullable Expr optional(@Nullable Expr expr) {
    return expr == null ? null : f.apply(expr);
  }

  private List<Expr> all(List<Expr> exprs) {
    return exprs.stream().map(f).toList();
  }
}
