package dev.bml.attributes.format;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;

/**
 * Writes expressions and locations, each node before its operands. {@link ExprReader} dispatches on
 * numbers, which javac cannot check, so RoundTripTest reads back every kind of node.
 */
final class ExprWriter implements ExprVisitor<Void> {
  private final Output out;
  private int depth;

  ExprWriter(Output out) {
    this.out = out;
  }

  void expr(Expr expr) {
    if (++depth > Limits.NESTING) {
      throw out.tooLarge("an expression has more than " + Limits.NESTING + " levels");
    }
    expr.accept(this);
    depth--;
  }

  @Override
  public Void visit(Expr.BooleanLiteral e) {
    return node(e.value() ? Tags.TRUE : Tags.FALSE);
  }

  @Override
  public Void visit(Expr.IntegerLiteral e) {
    byte[] value = e.value().toByteArray();
    if (value.length > Limits.INTEGER_BYTES) {
      throw out.tooLarge("an integer takes more than " + Limits.INTEGER_BYTES + " bytes");
    }
    out.number(Tags.INTEGER);
    out.number(value.length);
    out.raw(value);
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.FloatLiteral e) {
    out.number(Tags.FLOAT);
    out.fixed(Double.doubleToLongBits(e.value()), Long.BYTES);
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.StringLiteral e) {
    out.number(Tags.STRING);
    out.string(e.value());
    return null;
  }

  @Override
  public Void visit(Expr.NullLiteral e) {
    return node(Tags.NULL);
  }

  @Override
  public Void visit(Expr.ClassLiteral e) {
    out.number(Tags.CLASS_LITERAL);
    out.type(e.value());
    return null;
  }

  @Override
  public Void visit(Expr.TypeLiteral e) {
    out.number(Tags.TYPE_LITERAL);
    out.type(e.value());
    return null;
  }

  @Override
  public Void visit(Expr.NamedConstant e) {
    out.number(Tags.NAMED_CONSTANT);
    out.string(e.name());
    expr(e.value());
    return null;
  }

  @Override
  public Void visit(Expr.This e) {
    out.number(Tags.THIS);
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Parameter e) {
    out.number(Tags.PARAMETER);
    numbered(e.index(), e.name(), e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Local e) {
    out.number(Tags.LOCAL);
    numbered(e.slot(), e.name(), e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Ghost e) {
    out.number(Tags.GHOST);
    declaration(e.variable());
    return null;
  }

  @Override
  public Void visit(Expr.Bound e) {
    out.number(Tags.BOUND);
    declaration(e.variable());
    return null;
  }

  @Override
  public Void visit(Expr.Result e) {
    out.number(Tags.RESULT);
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Thrown e) {
    out.number(Tags.THROWN);
    out.string(e.name());
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Stack e) {
    out.number(Tags.STACK);
    out.number(e.index());
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.StackSize e) {
    return node(Tags.STACK_SIZE);
  }

  @Override
  public Void visit(Expr.Count e) {
    out.number(Tags.COUNT);
    out.number(e.point());
    return null;
  }

  @Override
  public Void visit(Expr.Field e) {
    out.number(Tags.FIELD);
    out.optional(e.receiver(), this::expr);
    field(e.field());
    return null;
  }

  @Override
  public Void visit(Expr.Length e) {
    return node(Tags.LENGTH, e.array());
  }

  @Override
  public Void visit(Expr.Element e) {
    node(Tags.ELEMENT, e.array(), e.index());
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Unary e) {
    out.number(Tags.UNARY);
    out.tag(TagTable.UNARY, e.operator());
    expr(e.operand());
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Binary e) {
    out.number(Tags.BINARY);
    out.tag(TagTable.BINARY, e.operator());
    expr(e.left());
    expr(e.right());
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Conditional e) {
    node(Tags.CONDITIONAL, e.condition(), e.whenTrue(), e.whenFalse());
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Cast e) {
    out.number(Tags.CAST);
    out.tag(TagTable.CAST, e.kind());
    expr(e.operand());
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.InstanceOf e) {
    node(Tags.INSTANCE_OF, e.operand());
    out.type(e.tested());
    return null;
  }

  @Override
  public Void visit(Expr.Concat e) {
    out.number(Tags.CONCAT);
    out.list(e.parts(), this::expr);
    return null;
  }

  @Override
  public Void visit(Expr.Call e) {
    out.number(Tags.CALL);
    out.optional(e.receiver(), this::expr);
    method(e.method());
    out.list(e.arguments(), this::expr);
    out.flag(e.special());
    return null;
  }

  @Override
  public Void visit(Expr.New e) {
    out.number(Tags.NEW);
    method(e.constructor());
    out.list(e.arguments(), this::expr);
    return null;
  }

  @Override
  public Void visit(Expr.ArrayLiteral e) {
    out.number(Tags.ARRAY_LITERAL);
    out.list(e.elements(), this::expr);
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.NewArray e) {
    out.number(Tags.NEW_ARRAY);
    out.list(e.lengths(), this::expr);
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Old e) {
    return node(Tags.OLD, e.operand());
  }

  @Override
  public Void visit(Expr.AtLoopEntry e) {
    return node(Tags.AT_LOOP_ENTRY, e.operand());
  }

  @Override
  public Void visit(Expr.Quantified e) {
    out.number(Tags.QUANTIFIED);
    out.tag(TagTable.QUANTIFIER, e.quantifier());
    out.list(e.variables(), this::declaration);
    expr(e.range());
    expr(e.body());
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Let e) {
    out.number(Tags.LET);
    declaration(e.variable());
    expr(e.value());
    expr(e.body());
    return null;
  }

  @Override
  public Void visit(Expr.Fresh e) {
    return node(Tags.FRESH, e.operand());
  }

  @Override
  public Void visit(Expr.TypeOf e) {
    return node(Tags.TYPE_OF, e.operand());
  }

  @Override
  public Void visit(Expr.ElementType e) {
    return node(Tags.ELEMENT_TYPE, e.operand());
  }

  @Override
  public Void visit(Expr.NonNullElements e) {
    return node(Tags.NON_NULL_ELEMENTS, e.array());
  }

  @Override
  public Void visit(Expr.NotModified e) {
    out.number(Tags.NOT_MODIFIED);
    out.list(e.locations(), this::location);
    return null;
  }

  @Override
  public Void visit(Expr.InvariantFor e) {
    return node(Tags.INVARIANT_FOR, e.operand());
  }

  @Override
  public Void visit(Expr.Operation e) {
    out.addedTag(Tags.OPERATION);
    out.tag(TagTable.VALUE_OPERATOR, e.operator());
    out.list(e.operands(), this::expr);
    out.type(e.type());
    return null;
  }

  @Override
  public Void visit(Expr.Locations e) {
    out.addedTag(Tags.LOCATIONS);
    out.list(e.locations(), this::location);
    return null;
  }

  @Override
  public Void visit(Expr.AtLabel e) {
    out.addedTag(Tags.AT_LABEL);
    out.number(e.label());
    out.string(e.name());
    expr(e.operand());
    return null;
  }

  @Override
  public Void visit(Expr.Unmodelled e) {
    out.number(Tags.UNMODELLED);
    out.string(e.text());
    out.type(e.type());
    return null;
  }

  void location(Location location) {
    if (location instanceof Location.Everything) {
      out.number(Tags.LOCATION_EVERYTHING);
    } else if (location instanceof Location.Field l) {
      out.number(Tags.LOCATION_FIELD);
      out.optional(l.receiver(), this::expr);
      field(l.field());
    } else if (location instanceof Location.AllFields l) {
      node(Tags.LOCATION_ALL_FIELDS, l.receiver());
    } else if (location instanceof Location.AllStatics l) {
      out.number(Tags.LOCATION_ALL_STATICS);
      out.string(l.owner());
    } else if (location instanceof Location.Elements l) {
      node(Tags.LOCATION_ELEMENTS, l.array());
      out.optional(l.from(), this::expr);
      out.optional(l.to(), this::expr);
    } else if (location instanceof Location.Members l) {
      out.addedTag(Tags.LOCATION_MEMBERS);
      expr(l.set());
    } else {
      node(Tags.LOCATION_LOCAL, ((Location.Local) location).variable());
    }
  }

  void field(FieldRef field) {
    out.string(field.owner());
    out.string(field.name());
    out.type(field.type());
  }

  void declaration(Variable variable) {
    numbered(variable.id(), variable.name(), variable.type());
  }

  private void method(MethodRef method) {
    out.string(method.owner());
    out.signature(method.signature());
  }

  private void numbered(int number, String name, Type type) {
    out.number(number);
    out.string(name);
    out.type(type);
  }

  private Void node(int tag, Expr... operands) {
    out.number(tag);
    for (Expr operand : operands) {
      expr(operand);
    }
    return null;
  }
}
