package dev.bml.verifier.program;

import dev.bml.attributes.FieldRef;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The classes and methods that the language and the JVM specifications give a meaning. What is
 * known of the rest of the JDK is in the package {@code library}.
 */
public final class JavaLang {
  public static final Type.ClassType CLASS = new Type.ClassType("java/lang/Class");
  public static final Type.ClassType CLONEABLE = new Type.ClassType("java/lang/Cloneable");
  public static final Type.ClassType ENUM = new Type.ClassType("java/lang/Enum");
  public static final Type.ClassType RECORD = new Type.ClassType("java/lang/Record");
  public static final Type.ClassType SERIALIZABLE = new Type.ClassType("java/io/Serializable");
  public static final Type.ClassType METHOD_HANDLE =
      new Type.ClassType("java/lang/invoke/MethodHandle");
  public static final Type.ClassType METHOD_TYPE =
      new Type.ClassType("java/lang/invoke/MethodType");
  public static final Type.ClassType ERROR = new Type.ClassType("java/lang/Error");
  public static final Type.ClassType ASSERTION_ERROR =
      new Type.ClassType("java/lang/AssertionError");
  public static final Type.ClassType INCOMPATIBLE_CLASS_CHANGE_ERROR =
      new Type.ClassType("java/lang/IncompatibleClassChangeError");
  public static final Type.ClassType RUNTIME_EXCEPTION =
      new Type.ClassType("java/lang/RuntimeException");
  public static final Type.ClassType ARITHMETIC_EXCEPTION =
      new Type.ClassType("java/lang/ArithmeticException");
  public static final Type.ClassType ARRAY_INDEX_OUT_OF_BOUNDS_EXCEPTION =
      new Type.ClassType("java/lang/ArrayIndexOutOfBoundsException");
  public static final Type.ClassType ARRAY_STORE_EXCEPTION =
      new Type.ClassType("java/lang/ArrayStoreException");
  public static final Type.ClassType CLASS_CAST_EXCEPTION =
      new Type.ClassType("java/lang/ClassCastException");
  public static final Type.ClassType CLONE_NOT_SUPPORTED_EXCEPTION =
      new Type.ClassType("java/lang/CloneNotSupportedException");
  public static final Type.ClassType ILLEGAL_ARGUMENT_EXCEPTION =
      new Type.ClassType("java/lang/IllegalArgumentException");
  public static final Type.ClassType MATCH_EXCEPTION =
      new Type.ClassType("java/lang/MatchException");
  public static final Type.ClassType NEGATIVE_ARRAY_SIZE_EXCEPTION =
      new Type.ClassType("java/lang/NegativeArraySizeException");
  public static final Type.ClassType NULL_POINTER_EXCEPTION =
      new Type.ClassType("java/lang/NullPointerException");

  public static final Signature EQUALS = new Signature("equals", "(Ljava/lang/Object;)Z");
  public static final Signature HASH_CODE = new Signature("hashCode", "()I");
  public static final Signature TO_STRING = new Signature("toString", "()Ljava/lang/String;");

  /** How a record compares its components. */
  public static final MethodRef OBJECTS_EQUALS =
      new MethodRef(
          "java/util/Objects", new Signature("equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z"));

  private static final Map<String, String> BOXES =
      Map.of(
          "Z",
          "Boolean",
          "B",
          "Byte",
          "C",
          "Character",
          "S",
          "Short",
          "I",
          "Integer",
          "J",
          "Long",
          "F",
          "Float",
          "D",
          "Double");

  private static final Map<Type, Type> UNBOXED =
      BOXES.keySet().stream()
          .map(Type::ofDescriptor)
          .collect(Collectors.toUnmodifiableMap(JavaLang::boxOf, primitive -> primitive));

  private JavaLang() {}

  /** Whether only the JDK can define a class of this name. */
  public static boolean isReserved(String className) {
    return className.startsWith("java/");
  }

  /**
   * JLS 17.5.4: {@code System.in}, {@code out} and {@code err} are final, and yet can be changed.
   */
  public static boolean isWriteProtected(FieldRef field) {
    return field.owner().equals("java/lang/System")
        && Set.of("in", "out", "err").contains(field.name());
  }

  /** Whether the class exists only in our contracts of the JDK. */
  public static boolean isModel(String className) {
    return className.startsWith("dev/bml/jdk/");
  }

  /** How concatenation turns a value of the type into a string. */
  public static MethodRef stringValueOf(Type type) {
    return new MethodRef(
        "java/lang/String",
        new Signature("valueOf", "(" + type.descriptor() + ")Ljava/lang/String;"));
  }

  public static Type.ClassType boxOf(Type primitive) {
    return new Type.ClassType("java/lang/" + BOXES.get(primitive.descriptor()));
  }

  /** The primitive type that a class boxes, if it is a box. */
  public static @Nullable Type unboxed(Type box) {
    return UNBOXED.get(box);
  }
}
