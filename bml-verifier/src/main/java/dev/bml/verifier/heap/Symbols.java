package dev.bml.verifier.heap;

import static dev.bml.verifier.il.Sort.Scalar.BOOL;
import static dev.bml.verifier.il.Sort.Scalar.CHAR;
import static dev.bml.verifier.il.Sort.Scalar.INT;
import static dev.bml.verifier.il.Sort.Scalar.NATURAL;
import static dev.bml.verifier.il.Sort.Scalar.REF;
import static dev.bml.verifier.il.Sort.Scalar.TOKEN;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Symbol;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;

/** The functions that do not depend on the heap. The theories know the facts about them. */
public final class Symbols {
  public static final Symbol TYPE_OF = Symbol.of("typeOf", TOKEN, REF);
  public static final Symbol SUBTYPE = Symbol.of("subtype", BOOL, TOKEN, TOKEN);
  public static final Symbol ELEMENT_TYPE = Symbol.of("elementType", TOKEN, TOKEN);
  public static final Symbol LENGTH = Symbol.of("length", NATURAL, REF);

  /** A type's {@code Class} object, and the reverse. */
  public static final Symbol CLASS_OF = Symbol.of("classOf", REF, TOKEN);

  public static final Symbol REFLECTED = Symbol.of("reflected", TOKEN, REF);
  public static final Symbol ORDINAL = Symbol.of("ordinal", NATURAL, REF);
  public static final Symbol ENUM_CONSTANT = Symbol.of("enumConstant", REF, TOKEN, NATURAL);
  public static final Symbol ENUM_NAME = Symbol.of("enumName", REF, REF);

  /** The object that holds the state of a view. */
  public static final Symbol ROOT = Symbol.of("root", REF, REF);

  /** The identity of a value under equals. A string's length and characters belong to its key. */
  public static final Symbol KEY = Symbol.of("key", TOKEN, REF);

  public static final Symbol STRING_LENGTH = Symbol.of("stringLength", NATURAL, TOKEN);
  public static final Symbol CHAR_AT = Symbol.of("charAt", CHAR, TOKEN, INT);
  public static final Symbol STRING_HASH = Symbol.of("stringHash", INT, TOKEN);
  public static final Symbol CONCAT = Symbol.of("concat", TOKEN, TOKEN, TOKEN);
  public static final Symbol STABLE = Symbol.of("stable", BOOL, REF);
  public static final Symbol LAWFUL = Symbol.of("lawful", BOOL, REF);
  public static final Symbol HARMLESS = Symbol.of("harmless", BOOL, REF);

  /**
   * What is known of a function's result: that it is not null, that it is new, that it is a sum.
   */
  public static final Symbol GIVES_OBJECT = Symbol.of("givesObject", BOOL, REF);

  public static final Symbol GIVES_NEW = Symbol.of("givesNew", BOOL, REF);
  public static final Symbol ADDS = Symbol.of("adds", BOOL, REF);

  /** Whether a function throws nothing. */
  public static final Symbol RETURNS = Symbol.of("returns", BOOL, REF);

  /** What a string's key means as a regular expression or a format. */
  public static final Symbol VALID_REGEX = Symbol.of("validRegex", BOOL, TOKEN);

  public static final Symbol CONVERSIONS = Symbol.of("conversions", INT, TOKEN);
  public static final Symbol CONVERSION = Symbol.of("conversion", CHAR, TOKEN, INT);

  /** Whether the JDK made the object, so that it is of none of the program's classes. */
  public static final Symbol JDK_MADE = Symbol.of("jdkMade", BOOL, REF);

  /** Whether a specification made the array, so that no code can see it. */
  public static final Symbol GHOST = Symbol.of("ghost", BOOL, REF);

  /** For an object that only one field or element ever holds: whose that is, and which. */
  public static final Symbol OWNER = Symbol.of("owner", REF, REF);

  public static final Symbol POSITION = Symbol.of("position", INT, REF);

  /**
   * Whether an exception is one that no contract speaks of: an error, or one thrown past the
   * compiler.
   */
  public static final Symbol EXCUSED = Symbol.of("excused", BOOL, REF);

  private Symbols() {}

  public static Term type(Type type) {
    return new Term.TypeName(type);
  }

  /** Whether an object that is not null is of the type. */
  public static Term is(Term object, Type type) {
    return type.equals(Type.ClassType.OBJECT)
        ? Terms.TRUE
        : SUBTYPE.apply(TYPE_OF.apply(object), type(type));
  }

  public static Term instanceOf(Term object, Type type) {
    return Terms.and(Terms.ne(object, Terms.NULL), is(object, type));
  }

  public static Term isExactly(Term object, Type type) {
    return Terms.eq(TYPE_OF.apply(object), type(type));
  }

  public static Term enumConstant(Type type, int ordinal) {
    return ENUM_CONSTANT.apply(type(type), Terms.integer(ordinal));
  }

  /** From the key of a box to its value. */
  public static Symbol unbox(Type primitive) {
    return Symbol.of("unbox" + primitive.descriptor(), Sorts.of(primitive), TOKEN);
  }
}
