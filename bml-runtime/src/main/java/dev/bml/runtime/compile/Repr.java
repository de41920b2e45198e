package dev.bml.runtime.compile;

import dev.bml.attributes.Type;

/** How a value is held on the JVM. A boolean, byte, char or short is an int. */
public enum Repr {
  INT("I", 0),
  LONG("J", 1),
  FLOAT("F", 2),
  DOUBLE("D", 3),
  BIG("Ljava/math/BigInteger;", 4),
  REFERENCE("Ljava/lang/Object;", 4);

  private final String descriptor;
  private final int offset;

  Repr(String descriptor, int offset) {
    this.descriptor = descriptor;
    this.offset = offset;
  }

  /** For a variable, field, parameter or result of the type. */
  public static Repr of(Type type) {
    if (!(type instanceof Type.Primitive primitive)) {
      return REFERENCE;
    }
    return switch (primitive) {
      case BOOLEAN, BYTE, CHAR, SHORT, INT -> INT;
      case LONG -> LONG;
      case FLOAT -> FLOAT;
      case DOUBLE -> DOUBLE;
      case BIGINT -> BIG;
      case TYPE, NULL, ANY -> REFERENCE;
      case REAL -> throw new NotExecutable("\\real");
      case VOID -> throw new IllegalArgumentException("void has no values");
    };
  }

  public String descriptor() {
    return descriptor;
  }

  /** The form for this of an instruction on ints, such as {@code ILOAD} or {@code IADD}. */
  public int opcode(int ofInt) {
    return ofInt + offset;
  }

  public int size() {
    return this == LONG || this == DOUBLE ? 2 : 1;
  }
}
