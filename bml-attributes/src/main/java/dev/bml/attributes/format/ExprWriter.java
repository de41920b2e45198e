package dev.bml.attributes.format;

import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;

/** Writes expressions and locations, each node before its operands. */
final class ExprWriter {
  private final Output out;
  private int depth;

  ExprWriter(Output out) {
    this.out = out;
  }

  void expr(Expr expr) {
    if (++depth > Limits.NESTING) {
      throw out.tooLarge("an expression has more than " + Limits.NESTING + " levels");
    }
    if (!operator(expr) && !variable(expr) && !constant(expr) && !heap(expr)) {
      jml(expr);
    }
    depth--;
  }

  private boolean constant(Expr expr) {
    if (expr instanceof Expr.BooleanLiteral e) {
      out.number(e.value() ? Tags.TRUE : Tags.FALSE);
    } else if (expr instanceof Expr.IntegerLiteral e) {
      byte[] value = e.value().toByteArray();
      if (value.length > Limits.INTEGER_BYTES) {
        throw out.tooLarge("an integer takes more than " + Limits.INTEGER_BYTES + " bytes");
      }
      out.number(Tags.INTEGER);
      out.number(value.length);
      out.raw(value);
      out.type(e.type());
    } else if (expr instanceof Expr.FloatLiteral e) {
      out.number(Tags.FLOAT);
      out.fixed(Double.doubleToLongBits(e.value()), Long.BYTES);
      out.type(e.type());
    } else if (expr instanceof Expr.StringLiteral e) {
      out.number(Tags.STRING);
      out.string(e.value());
    } else if (expr instanceof Expr.NullLiteral) {
      out.number(Tags.NULL);
    } else if (expr instanceof Expr.ClassLiteral e) {
      out.number(Tags.CLASS_LITERAL);
      out.type(e.value());
    } else if (expr instanceof Expr.TypeLiteral e) {
      out.number(Tags.TYPE_LITERAL);
      out.type(e.value());
    } else if (expr instanceof Expr.NamedConstant e) {
      out.number(Tags.NAMED_CONSTANT);
      out.string(e.name());
      expr(e.value());
    } else {
      return false;
    }
    return true;
  }

  private boolean variable(Expr expr) {
    if (expr instanceof Expr.This e) {
      out.number(Tags.THIS);
      out.type(e.type());
    } else if (expr instanceof Expr.Parameter e) {
      out.number(Tags.PARAMETER);
      numbered(e.index(), e.name(), e.type());
    } else if (expr instanceof Expr.Local e) {
      out.number(Tags.LOCAL);
      numbered(e.slot(), e.name(), e.type());
    } else if (expr instanceof Expr.Ghost e) {
      out.number(Tags.GHOST);
      declaration(e.variable());
    } else if (expr instanceof Expr.Bound e) {
      out.number(Tags.BOUND);
      declaration(e.variable());
    } else if (expr instanceof Expr.Result e) {
      out.number(Tags.RESULT);
      out.type(e.type());
    } else if (expr instanceof Expr.Thrown e) {
      out.number(Tags.THROWN);
      out.string(e.name());
      out.type(e.type());
    } else if (expr instanceof Expr.Stack e) {
      out.number(Tags.STACK);
      out.number(e.index());
      out.type(e.type());
    } else if (expr instanceof Expr.StackSize) {
      out.number(Tags.STACK_SIZE);
    } else if (expr instanceof Expr.Count e) {
      out.number(Tags.COUNT);
      out.number(e.point());
    } else {
      return false;
    }
    return true;
  }

  private boolean heap(Expr expr) {
    if (expr instanceof Expr.Field e) {
      out.number(Tags.FIELD);
      out.optional(e.receiver(), this::expr);
      field(e.field());
    } else if (expr instanceof Expr.Length e) {
      node(Tags.LENGTH, e.array());
    } else if (expr instanceof Expr.Element e) {
      node(Tags.ELEMENT, e.array(), e.index());
      out.type(e.type());
    } else if (expr instanceof Expr.Call e) {
      out.number(Tags.CALL);
      out.optional(e.receiver(), this::expr);
      method(e.method());
      out.list(e.arguments(), this::expr);
      out.flag(e.special());
    } else if (expr instanceof Expr.New e) {
      out.number(Tags.NEW);
      method(e.constructor());
      out.list(e.arguments(), this::expr);
    } else if (expr instanceof Expr.ArrayLiteral e) {
      out.number(Tags.ARRAY_LITERAL);
      out.list(e.elements(), this::expr);
      out.type(e.type());
    } else if (expr instanceof Expr.NewArray e) {
      out.number(Tags.NEW_ARRAY);
      out.list(e.lengths(), this::expr);
      out.type(e.type());
    } else {
      return false;
    }
    return true;
  }

  private boolean operator(Expr expr) {
    if (expr instanceof Expr.Binary e) {
      out.number(Tags.BINARY);
      out.tag(TagTable.BINARY, e.operator());
      expr(e.left());
      expr(e.right());
      out.type(e.type());
    } else if (expr instanceof Expr.Unary e) {
      out.number(Tags.UNARY);
      out.tag(TagTable.UNARY, e.operator());
      expr(e.operand());
      out.type(e.type());
    } else if (expr instanceof Expr.Conditional e) {
      node(Tags.CONDITIONAL, e.condition(), e.whenTrue(), e.whenFalse());
      out.type(e.type());
    } else if (expr instanceof Expr.Cast e) {
      out.number(Tags.CAST);
      out.tag(TagTable.CAST, e.kind());
      expr(e.operand());
      out.type(e.type());
    } else if (expr instanceof Expr.InstanceOf e) {
      node(Tags.INSTANCE_OF, e.operand());
      out.type(e.tested());
    } else if (expr instanceof Expr.Concat e) {
      out.number(Tags.CONCAT);
      out.list(e.parts(), this::expr);
    } else {
      return false;
    }
    return true;
  }

  private void jml(Expr expr) {
    if (expr instanceof Expr.Old e) {
      node(Tags.OLD, e.operand());
    } else if (expr instanceof Expr.AtLoopEntry e) {
      node(Tags.AT_LOOP_ENTRY, e.operand());
    } else if (expr instanceof Expr.Quantified e) {
      out.number(Tags.QUANTIFIED);
      out.tag(TagTable.QUANTIFIER, e.quantifier());
      out.list(e.variables(), this::declaration);
      expr(e.range());
      expr(e.body());
      out.type(e.type());
    } else if (expr instanceof Expr.Let e) {
      out.number(Tags.LET);
      declaration(e.variable());
      expr(e.value());
      expr(e.body());
    } else if (expr instanceof Expr.Fresh e) {
      node(Tags.FRESH, e.operand());
    } else if (expr instanceof Expr.TypeOf e) {
      node(Tags.TYPE_OF, e.operand());
    } else if (expr instanceof Expr.ElementType e) {
      node(Tags.ELEMENT_TYPE, e.operand());
    } else if (expr instanceof Expr.NonNullElements e) {
      node(Tags.NON_NULL_ELEMENTS, e.array());
    } else if (expr instanceof Expr.NotModified e) {
      out.number(Tags.NOT_MODIFIED);
      out.list(e.locations(), this::location);
    } else if (expr instanceof Expr.InvariantFor e) {
      node(Tags.INVARIANT_FOR, e.operand());
    } else {
      Expr.Unmodelled e = (Expr.Unmodelled) expr;
      out.number(Tags.UNMODELLED);
      out.string(e.text());
      out.type(e.type());
    }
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

  private void node(int tag, Expr... operands) {
    out.number(tag);
    for (Expr operand : operands) {
      expr(operand);
    }
  }
}
