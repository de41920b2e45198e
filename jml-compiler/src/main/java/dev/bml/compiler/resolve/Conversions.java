package dev.bml.compiler.resolve;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.CastKind;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.ClassType;
import dev.bml.attributes.Type.Primitive;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.symbols.JavaType;
import dev.bml.compiler.symbols.Symbols;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** Java's conversions (JLS chapter 5), with {@code \bigint} and {@code \real} on top. */
final class Conversions {
  private static final List<Primitive> BY_WIDTH =
      List.of(
          Primitive.BYTE,
          Primitive.SHORT,
          Primitive.CHAR,
          Primitive.INT,
          Primitive.LONG,
          Primitive.BIGINT,
          Primitive.FLOAT,
          Primitive.DOUBLE,
          Primitive.REAL);
  private static final Map<Type, ClassType> BOXES =
      Map.of(
          Primitive.BOOLEAN, new ClassType("java/lang/Boolean"),
          Primitive.BYTE, new ClassType("java/lang/Byte"),
          Primitive.SHORT, new ClassType("java/lang/Short"),
          Primitive.CHAR, new ClassType("java/lang/Character"),
          Primitive.INT, new ClassType("java/lang/Integer"),
          Primitive.LONG, new ClassType("java/lang/Long"),
          Primitive.FLOAT, new ClassType("java/lang/Float"),
          Primitive.DOUBLE, new ClassType("java/lang/Double"));

  private final Symbols symbols;

  Conversions(Symbols symbols) {
    this.symbols = symbols;
  }

  static boolean isNumeric(Type type) {
    return type instanceof Primitive primitive && BY_WIDTH.contains(primitive);
  }

  /** Identity or widening between primitive types. */
  static boolean widens(Type from, Type to) {
    return from.equals(to)
        || (isNumeric(from)
            && isNumeric(to)
            && to != Primitive.CHAR
            && BY_WIDTH.indexOf((Primitive) from) < BY_WIDTH.indexOf((Primitive) to));
  }

  /** Binary numeric promotion. */
  static Primitive promoted(Type a, Type b) {
    int widest = Math.max(BY_WIDTH.indexOf((Primitive) a), BY_WIDTH.indexOf((Primitive) b));
    return BY_WIDTH.get(Math.max(widest, BY_WIDTH.indexOf(Primitive.INT)));
  }

  /** The primitive type that a box holds, or else the erasure itself. */
  static Type unboxed(JavaType type) {
    Type erased = type.erasure();
    return BOXES.keySet().stream()
        .filter(p -> erased.equals(BOXES.get(p)))
        .findAny()
        .orElse(erased);
  }

  /** The box of a primitive type that has one, or else the type itself. */
  static JavaType boxed(JavaType type) {
    ClassType box = BOXES.get(type.erasure());
    return box == null ? type : JavaType.of(box);
  }

  Value unbox(Value value) {
    if (value.erasure() == Primitive.ANY) {
      return new Value(new Expr.Cast(CastKind.IMPLICIT, value.expr(), Primitive.BIGINT));
    }
    Type primitive = unboxed(value.type());
    if (primitive.equals(value.erasure())) {
      return value;
    }
    ClassType box = (ClassType) value.erasure();
    Signature unwrap =
        new Signature(primitive.sourceName() + "Value", "()" + primitive.descriptor());
    return new Value(
        new Expr.Call(erased(value, box), new MethodRef(box.name(), unwrap), List.of(), false));
  }

  Value box(Value value) {
    ClassType box = BOXES.get(value.erasure());
    if (box == null) {
      return value;
    }
    Signature wrap =
        new Signature("valueOf", "(" + value.erasure().descriptor() + ")" + box.descriptor());
    Expr bounded = fit(value.expr(), value.erasure());
    return new Value(new Expr.Call(null, new MethodRef(box.name(), wrap), List.of(bounded), false));
  }

  /** The expression, with the cast that erasure makes necessary for it to have the type. */
  Expr erased(Value value, Type needed) {
    return symbols.isSubtype(value.expr().type(), needed)
        ? value.expr()
        : new Expr.Cast(CastKind.IMPLICIT, value.expr(), needed);
  }

  /** A number as an operand of the promoted type. Integers stay as they are among integers. */
  static Expr widen(Expr number, Type to) {
    return to.isIntegral() || number.type().equals(to)
        ? number
        : new Expr.Cast(CastKind.IMPLICIT, number, to);
  }

  /** A number as the value of a variable, which must be able to hold it. */
  static Expr fit(Expr number, Type to) {
    if (!to.isIntegral() || widens(number.type(), to)) {
      return widen(number, to);
    }
    return number instanceof Expr.IntegerLiteral literal && holds(to, literal.value())
        ? new Expr.IntegerLiteral(literal.value(), to)
        : new Expr.Cast(CastKind.FITS, number, to);
  }

  private static boolean holds(Type type, BigInteger value) {
    return switch ((Primitive) type) {
      case BYTE -> value.bitLength() < Byte.SIZE;
      case SHORT -> value.bitLength() < Short.SIZE;
      case CHAR -> value.signum() >= 0 && value.bitLength() <= Character.SIZE;
      case INT -> value.bitLength() < Integer.SIZE;
      case LONG -> value.bitLength() < Long.SIZE;
      default -> false;
    };
  }

  /** Whether the value is an int constant that the narrower type can hold (JLS 5.2). */
  static boolean isSmallConstant(Value value, Type type) {
    Expr expr = value.expr() instanceof Expr.NamedConstant named ? named.value() : value.expr();
    return type.isIntegral()
        && widens(value.erasure(), Primitive.INT)
        && expr instanceof Expr.IntegerLiteral literal
        && holds(type, literal.value());
  }

  /** Whether an argument of the type can be passed; only a loose call boxes and unboxes. */
  boolean isPassable(JavaType from, Type to, boolean loose) {
    if (from instanceof JavaType.Value
        || to instanceof Type.ValueType
        || from.erasure() == Primitive.ANY) {
      return from.erasure() == Primitive.ANY
          || (from instanceof JavaType.Value value
              && to instanceof Type.ValueType wanted
              && value.kind() == wanted.kind());
    } else if (from instanceof JavaType.TypeVariable variable
        && variable.isOpen()
        && to.isReference()) {
      return symbols.overlaps(from.erasure(), to);
    } else if (from.erasure().isReference() == to.isReference()) {
      return to.isReference() ? symbols.isSubtype(from, to) : widens(from.erasure(), to);
    }
    return loose
        && (to.isReference() ? symbols.isSubtype(boxed(from), to) : widens(unboxed(from), to));
  }

  /** Assignment conversion. A {@code \bigint} may stand for any integer that can hold it. */
  Expr assign(Value value, JavaType target, Range at) {
    Type to = target.erasure();
    if (to == Primitive.ANY
        || value.erasure() == Primitive.ANY
        || to instanceof Type.ValueType
        || value.type() instanceof JavaType.Value) {
      return assignValue(value, target, at);
    }
    Type primitive = unboxed(target);
    Value source = value;
    if (primitive.isIntegral()
        && (value.erasure() == Primitive.BIGINT
            || (isSmallConstant(value, primitive) && widens(primitive, Primitive.INT)))) {
      source = new Value(fit(value.expr(), primitive), JavaType.of(primitive));
    } else if (value.erasure() == Primitive.BIGINT && to.isReference()) {
      source = new Value(value.expr(), JavaType.of(Primitive.LONG));
    }
    if (!isPassable(source.type(), to, true)) {
      throw new CompileError(at, Message.WRONG_TYPE, target.show(), value.type().show());
    }
    return to.isReference() ? erased(box(source), to) : fit(unbox(source).expr(), to);
  }

  private Expr assignValue(Value value, JavaType target, Range at) {
    Type to = target.erasure();
    if (value.erasure() == Primitive.ANY) {
      return to == Primitive.ANY
          ? value.expr()
          : assign(ValueTypes.fromAny(value.expr(), target, CastKind.IMPLICIT, at), target, at);
    } else if (to == Primitive.ANY) {
      JavaType element =
          ValueTypes.of(Type.ValueType.Kind.SEQ, List.of(ValueOperations.elementType(value)), at)
              .arguments()
              .get(0);
      return new Expr.Cast(CastKind.IMPLICIT, assign(value, element, at), to);
    }
    return ValueTypes.converted(value, to, symbols)
        .orElseThrow(
            () -> new CompileError(at, Message.WRONG_TYPE, target.show(), value.type().show()));
  }

  /** Casting conversion. */
  Value cast(Value value, JavaType target, Range at) {
    Type to = target.erasure();
    if (value.erasure() == Primitive.ANY) {
      return ValueTypes.fromAny(value.expr(), target, CastKind.EXPLICIT, at);
    } else if (to instanceof Type.ValueType || value.type() instanceof JavaType.Value) {
      return new Value(assignValue(value, target, at), target);
    }
    Value source = to.isReference() ? box(value) : unbox(value);
    Type from = source.erasure();
    if (from.isReference() && BOXES.containsKey(to) && symbols.isSubtype(boxed(target), from)) {
      return unbox(cast(value, boxed(target), at));
    } else if (from.equals(to)
        && source.expr().type().equals(to)
        && (!to.isReference() || source.type().equals(target))) {
      return new Value(source.expr(), target);
    } else if (to.isReference()
        ? !symbols.overlaps(from, to)
        : !isNumeric(from) || !isNumeric(to)) {
      throw new CompileError(at, Message.BAD_CAST, value.type().show(), target.show());
    }
    return new Value(new Expr.Cast(CastKind.EXPLICIT, source.expr(), to), target);
  }
}
