package dev.bml.verifier.library;

import dev.bml.attributes.Type;

/** The JDK classes that other packages refer to. */
public final class JdkTypes {
  public static final Type.ClassType COLLECTION = new Type.ClassType("java/util/Collection");
  public static final Type.ClassType LIST = new Type.ClassType("java/util/List");
  public static final Type.ClassType SET = new Type.ClassType("java/util/Set");
  public static final Type.ClassType MAP = new Type.ClassType("java/util/Map");
  public static final Type.ClassType ITERATOR = new Type.ClassType("java/util/Iterator");
  public static final Type.ClassType COMPARATOR = new Type.ClassType("java/util/Comparator");
  public static final Type.ClassType COMPARABLE = new Type.ClassType("java/lang/Comparable");
  public static final Type.ClassType UNSUPPORTED_OPERATION =
      new Type.ClassType("java/lang/UnsupportedOperationException");
  public static final Type.ClassType OPTIONAL = new Type.ClassType("java/util/Optional");
  public static final Type.ClassType CHAR_SEQUENCE = new Type.ClassType("java/lang/CharSequence");
  public static final Type.ClassType STRING_BUILDER = new Type.ClassType("java/lang/StringBuilder");
  public static final Type.ClassType INTEGER = new Type.ClassType("java/lang/Integer");
  public static final Type.ClassType BIG_DECIMAL = new Type.ClassType("java/math/BigDecimal");
  public static final Type.ClassType BIG_INTEGER = new Type.ClassType("java/math/BigInteger");
  public static final Type.ClassType LOCAL_DATE = new Type.ClassType("java/time/LocalDate");

  public static final Type.ClassType VOID = new Type.ClassType("java/lang/Void");

  private JdkTypes() {}
}
