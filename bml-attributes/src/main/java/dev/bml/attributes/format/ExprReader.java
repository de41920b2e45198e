package dev.bml.attributes.format;

import dev.bml.attributes.Expr;
import dev.bml.attributes.FieldRef;
import dev.bml.attributes.Location;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ExprWriter} writes. Arguments are evaluated in the order of the bytes. */
final class ExprReader {
  private final Input in;
  private int depth;

  ExprReader(Input in) {
    this.in = in;
  }

  Expr expr() {
    if (++depth > Limits.NESTING) {
      throw in.damaged("an expression has more than " + Limits.NESTING + " levels");
    }
    Expr expr = node(in.number());
    depth--;
    return expr;
  }

  private Expr node(int tag) {
    return switch (tag) {
      case Tags.FALSE -> Expr.BooleanLiteral.FALSE;
      case Tags.TRUE -> Expr.BooleanLiteral.TRUE;
      case Tags.INTEGER -> new Expr.IntegerLiteral(integer(), in.type());
      case Tags.FLOAT ->
          new Expr.FloatLiteral(Double.longBitsToDouble(in.fixed(Long.BYTES)), in.type());
      case Tags.STRING -> new Expr.StringLiteral(in.string());
      case Tags.NULL -> new Expr.NullLiteral();
      case Tags.CLASS_LITERAL -> new Expr.ClassLiteral(in.type());
      case Tags.TYPE_LITERAL -> new Expr.TypeLiteral(in.type());
      case Tags.NAMED_CONSTANT -> new Expr.NamedConstant(in.string(), expr());
      case Tags.THIS -> new Expr.This(in.type());
      case Tags.PARAMETER -> new Expr.Parameter(in.number(), in.string(), in.type());
      case Tags.LOCAL -> new Expr.Local(in.number(), in.string(), in.type());
      case Tags.GHOST -> new Expr.Ghost(declaration());
      case Tags.BOUND -> new Expr.Bound(declaration());
      case Tags.RESULT -> new Expr.Result(in.type());
      case Tags.THROWN -> new Expr.Thrown(in.string(), in.type());
      case Tags.STACK -> new Expr.Stack(in.number(), in.type());
      case Tags.STACK_SIZE -> new Expr.StackSize();
      case Tags.COUNT -> new Expr.Count(in.number());
      case Tags.FIELD -> new Expr.Field(optional(), field());
      case Tags.LENGTH -> new Expr.Length(expr());
      case Tags.ELEMENT -> new Expr.Element(expr(), expr(), in.type());
      case Tags.CALL -> new Expr.Call(optional(), method(), exprs(), in.flag());
      case Tags.NEW -> new Expr.New(method(), exprs());
      case Tags.ARRAY_LITERAL -> new Expr.ArrayLiteral(exprs(), in.type(Type.ArrayType.class));
      case Tags.NEW_ARRAY -> new Expr.NewArray(exprs(), in.type(Type.ArrayType.class));
      case Tags.UNARY -> new Expr.Unary(TagTable.UNARY.read(in), expr(), in.type());
      case Tags.BINARY -> new Expr.Binary(TagTable.BINARY.read(in), expr(), expr(), in.type());
      case Tags.CONDITIONAL -> new Expr.Conditional(expr(), expr(), expr(), in.type());
      case Tags.CAST -> new Expr.Cast(TagTable.CAST.read(in), expr(), in.type());
      case Tags.INSTANCE_OF -> new Expr.InstanceOf(expr(), in.type());
      case Tags.CONCAT -> new Expr.Concat(exprs());
      case Tags.OLD -> new Expr.Old(expr());
      case Tags.AT_LOOP_ENTRY -> new Expr.AtLoopEntry(expr());
      case Tags.QUANTIFIED ->
          new Expr.Quantified(
              TagTable.QUANTIFIER.read(in), in.list(this::declaration), expr(), expr(), in.type());
      case Tags.LET -> new Expr.Let(declaration(), expr(), expr());
      case Tags.FRESH -> new Expr.Fresh(expr());
      case Tags.TYPE_OF -> new Expr.TypeOf(expr());
      case Tags.ELEMENT_TYPE -> new Expr.ElementType(expr());
      case Tags.NON_NULL_ELEMENTS -> new Expr.NonNullElements(expr());
      case Tags.NOT_MODIFIED -> new Expr.NotModified(in.list(this::location));
      case Tags.INVARIANT_FOR -> new Expr.InvariantFor(expr());
      case Tags.UNMODELLED -> new Expr.Unmodelled(in.string(), in.type());
      case Tags.OPERATION ->
          added(new Expr.Operation(TagTable.VALUE_OPERATOR.read(in), exprs(), in.type()));
      case Tags.LOCATIONS -> added(new Expr.Locations(in.list(this::location)));
      case Tags.AT_LABEL -> added(new Expr.AtLabel(in.number(), in.string(), expr()));
      default -> throw in.unknown("expression", tag);
    };
  }

  Location location() {
    int tag = in.number();
    return switch (tag) {
      case Tags.LOCATION_EVERYTHING -> new Location.Everything();
      case Tags.LOCATION_FIELD -> new Location.Field(optional(), field());
      case Tags.LOCATION_ALL_FIELDS -> new Location.AllFields(expr());
      case Tags.LOCATION_ALL_STATICS -> new Location.AllStatics(in.className());
      case Tags.LOCATION_ELEMENTS -> new Location.Elements(expr(), optional(), optional());
      case Tags.LOCATION_LOCAL -> new Location.Local(expr());
      case Tags.LOCATION_MEMBERS -> added(new Location.Members(expr()));
      default -> throw in.unknown("location", tag);
    };
  }

  FieldRef field() {
    return new FieldRef(in.className(), in.string(), in.type());
  }

  Variable declaration() {
    return new Variable(in.number(), in.string(), in.type());
  }

  private MethodRef method() {
    String owner = in.string();
    if (!(owner.startsWith("[") ? Names.isTypeDescriptor(owner) : Names.isClassName(owner))) {
      throw in.damaged("a class name is malformed");
    }
    return new MethodRef(owner, in.signature());
  }

  private BigInteger integer() {
    int length = in.count();
    if (length == 0 || length > Limits.INTEGER_BYTES) {
      throw in.damaged("an integer takes " + length + " bytes");
    }
    return new BigInteger(in.raw(length));
  }

  private @Nullable Expr optional() {
    return in.optional(this::expr);
  }

  private List<Expr> exprs() {
    return in.list(this::expr);
  }

  /** Gives back what came with version 2, if the input states that. */
  <T> T added(T read) {
    in.needsVersion2();
    return read;
  }
}
