package dev.bml.attributes.check;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;

/** Gathers the classes, fields and methods that expressions name. */
final class MentionCollector implements ExprVisitor<Void> {
  private final Set<String> classes = new TreeSet<>();
  private final Set<FieldRef> fields = new LinkedHashSet<>();
  private final Set<MethodRef> methods = new LinkedHashSet<>();

  Set<String> classes() {
    return Collections.unmodifiableSet(classes);
  }

  Set<FieldRef> fields() {
    return Collections.unmodifiableSet(fields);
  }

  Set<MethodRef> methods() {
    return Collections.unmodifiableSet(methods);
  }

  /** Each visit takes only what its own node names; this walks the operands. */
  void expr(Expr expr) {
    expr.accept(this);
    for (Expr child : Exprs.children(expr)) {
      expr(child);
    }
  }

  @Override
  public Void visit(Expr.BooleanLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.IntegerLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.FloatLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.StringLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.NullLiteral e) {
    return null;
  }

  @Override
  public Void visit(Expr.ClassLiteral e) {
    type(e.value());
    return null;
  }

  @Override
  public Void visit(Expr.TypeLiteral e) {
    type(e.value());
    return null;
  }

  @Override
  public Void visit(Expr.NamedConstant e) {
    return null;
  }

  @Override
  public Void visit(Expr.This e) {
    return null;
  }

  @Override
  public Void visit(Expr.Parameter e) {
    return null;
  }

  @Override
  public Void visit(Expr.Local e) {
    return null;
  }

  @Override
  public Void visit(Expr.Ghost e) {
    return null;
  }

  @Override
  public Void visit(Expr.Bound e) {
    return null;
  }

  @Override
  public Void visit(Expr.Result e) {
    return null;
  }

  @Override
  public Void visit(Expr.Thrown e) {
    return null;
  }

  @Override
  public Void visit(Expr.Stack e) {
    return null;
  }

  @Override
  public Void visit(Expr.StackSize e) {
    return null;
  }

  @Override
  public Void visit(Expr.Count e) {
    return null;
  }

  @Override
  public Void visit(Expr.Field e) {
    field(e.field());
    return null;
  }

  @Override
  public Void visit(Expr.Length e) {
    return null;
  }

  @Override
  public Void visit(Expr.Element e) {
    return null;
  }

  @Override
  public Void visit(Expr.Unary e) {
    return null;
  }

  @Override
  public Void visit(Expr.Binary e) {
    return null;
  }

  @Override
  public Void visit(Expr.Conditional e) {
    return null;
  }

  @Override
  public Void visit(Expr.Cast e) {
    type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.InstanceOf e) {
    type(e.tested());
    return null;
  }

  @Override
  public Void visit(Expr.Concat e) {
    return null;
  }

  @Override
  public Void visit(Expr.Call e) {
    method(e.method());
    return null;
  }

  @Override
  public Void visit(Expr.New e) {
    method(e.constructor());
    return null;
  }

  @Override
  public Void visit(Expr.ArrayLiteral e) {
    type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.NewArray e) {
    type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Old e) {
    return null;
  }

  @Override
  public Void visit(Expr.AtLoopEntry e) {
    return null;
  }

  @Override
  public Void visit(Expr.Quantified e) {
    e.variables().forEach(variable -> type(variable.type()));
    return null;
  }

  @Override
  public Void visit(Expr.Let e) {
    return null;
  }

  @Override
  public Void visit(Expr.Fresh e) {
    return null;
  }

  @Override
  public Void visit(Expr.TypeOf e) {
    return null;
  }

  @Override
  public Void visit(Expr.ElementType e) {
    return null;
  }

  @Override
  public Void visit(Expr.NonNullElements e) {
    return null;
  }

  @Override
  public Void visit(Expr.NotModified e) {
    for (Location location : e.locations()) {
      if (location instanceof Location.Field l) {
        field(l.field());
      } else if (location instanceof Location.AllStatics l) {
        classes.add(l.owner());
      }
    }
    return null;
  }

  @Override
  public Void visit(Expr.InvariantFor e) {
    return null;
  }

  @Override
  public Void visit(Expr.Operation e) {
    type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Locations e) {
    return visit(new Expr.NotModified(e.locations()));
  }

  @Override
  public Void visit(Expr.AtLabel e) {
    return null;
  }

  @Override
  public Void visit(Expr.Unmodelled e) {
    return null;
  }

  void field(FieldRef field) {
    fields.add(field);
    classes.add(field.owner());
  }

  private void method(MethodRef method) {
    if (!method.owner().startsWith("[")) {
      methods.add(method);
      classes.add(method.owner());
    }
  }

  void type(Type type) {
    if (type instanceof Type.ArrayType array) {
      type(array.element());
    } else if (type instanceof Type.ValueType value) {
      value.arguments().forEach(this::type);
    } else if (type instanceof Type.ClassType named) {
      classes.add(named.name());
    }
  }
}
