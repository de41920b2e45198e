package dev.bml.verifier.heap;

import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.library.Model;

/** The sorts that stand for Java's types. */
public final class Sorts {
  public static final Sort.Mapping TABLE = new Sort.Mapping(Scalar.INTEGER, Scalar.REF);
  public static final Sort.Mapping FLAGS = new Sort.Mapping(Scalar.INTEGER, Scalar.BOOL);

  private Sorts() {}

  /** The sort of a value in a specification, a field or an element. */
  public static Sort of(Type type) {
    if (type.equals(Model.TABLE)) {
      return TABLE;
    } else if (type.equals(Model.FLAGS)) {
      return FLAGS;
    } else if (type instanceof Type.ValueType) {
      return Scalar.INTEGER;
    } else if (type.isReference()) {
      return Scalar.REF;
    }
    return switch ((Primitive) type) {
      case BOOLEAN -> Scalar.BOOL;
      case BYTE -> Scalar.BYTE;
      case CHAR -> Scalar.CHAR;
      case SHORT -> Scalar.SHORT;
      case INT -> Scalar.INT;
      case LONG -> Scalar.LONG;
      case FLOAT -> Scalar.FLOAT;
      case DOUBLE -> Scalar.DOUBLE;
      case BIGINT, ANY -> Scalar.INTEGER;
      case REAL -> Scalar.REAL;
      case TYPE, VOID, NULL -> Scalar.TOKEN;
    };
  }

  /** Whether values of the type are objects, rather than numbers or the maps of our model. */
  public static boolean isObject(Type type) {
    return of(type) == Scalar.REF;
  }

  /** The sort of the value in a local or on the stack. */
  public static Sort onStack(Type type) {
    return type == Primitive.BOOLEAN || (type.isIntegral() && type != Primitive.LONG)
        ? Scalar.INT
        : of(type);
  }

  /**
   * A value from the stack as one of the type. The JVM narrows it like this when it stores or
   * returns.
   */
  public static Term fromStack(Type type, Term value) {
    return type == Primitive.BOOLEAN
        ? Terms.ne(Arithmetic.wrap(Scalar.BIT, value), Terms.ZERO)
        : of(type) == onStack(type) ? value : Arithmetic.wrap(of(type), value);
  }

  public static Term toStack(Term value) {
    return value.sort() == Scalar.BOOL ? Terms.bit(value) : value;
  }
}
