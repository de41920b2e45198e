package dev.bml.attributes;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The erased type of an expression, field or variable. */
public sealed interface Type {
  /**
   * The JVM descriptor. {@code \bigint}, {@code \real}, {@code \TYPE}, null are N, R, Y, U; see
   * also {@link ValueType}.
   */
  String descriptor();

  /** The name as written in source, such as {@code int[]} or {@code java.util.Map.Entry}. */
  String sourceName();

  default boolean isReference() {
    return this instanceof ClassType || this instanceof ArrayType || this == Primitive.NULL;
  }

  /** Whether this is byte, char, short, int, long or {@code \bigint}. */
  default boolean isIntegral() {
    return this instanceof Primitive p && "BCSIJN".contains(p.descriptor);
  }

  /** Reads a field descriptor; throws {@link IllegalArgumentException} if it is not one. */
  static Type ofDescriptor(String descriptor) {
    int dimensions = 0;
    while (descriptor.startsWith("[", dimensions)) {
      dimensions++;
    }
    if (dimensions > 255) {
      throw new IllegalArgumentException("an array type has more than 255 dimensions");
    }
    Type type = ofElementDescriptor(descriptor.substring(dimensions));
    for (int i = 0; i < dimensions; i++) {
      type = new ArrayType(type);
    }
    return type;
  }

  /** Reads the operand of an instruction such as {@code checkcast}: a class or array name. */
  static Type ofInternalName(String name) {
    return name.startsWith("[") ? ofDescriptor(name) : new ClassType(name);
  }

  private static Type ofElementDescriptor(String descriptor) {
    if (descriptor.length() > 2 && descriptor.startsWith("L") && descriptor.endsWith(";")) {
      return new ClassType(descriptor.substring(1, descriptor.length() - 1));
    }
    for (ValueType.Kind kind : ValueType.Kind.values()) {
      if (descriptor.startsWith(kind.letter)) {
        List<Type> arguments =
            new Signature("", "(" + descriptor.substring(1) + ")V").parameterTypes();
        return new ValueType(kind, arguments);
      }
    }
    for (Primitive primitive : Primitive.values()) {
      if (primitive.descriptor.equals(descriptor)) {
        return primitive;
      }
    }
    throw new IllegalArgumentException("not a type descriptor: " + descriptor);
  }

  /** Java's primitive types, and those that only specifications have. */
  enum Primitive implements Type {
    BOOLEAN("Z", "boolean"),
    BYTE("B", "byte"),
    CHAR("C", "char"),
    SHORT("S", "short"),
    INT("I", "int"),
    LONG("J", "long"),
    FLOAT("F", "float"),
    DOUBLE("D", "double"),
    VOID("V", "void"),
    BIGINT("N", "\\bigint"),
    REAL("R", "\\real"),
    TYPE("Y", "\\TYPE"),
    NULL("U", "null"),
    /**
     * An element of a value that has no type arguments: a number, a truth value, an object or a
     * value.
     */
    ANY("A", "\\any");

    private final String descriptor;
    private final String sourceName;

    Primitive(String descriptor, String sourceName) {
      this.descriptor = descriptor;
      this.sourceName = sourceName;
    }

    @Override
    public String descriptor() {
      return descriptor;
    }

    @Override
    public String sourceName() {
      return sourceName;
    }
  }

  /** A class or interface, by internal name. */
  record ClassType(String name) implements Type {
    public static final ClassType OBJECT = new ClassType("java/lang/Object");
    public static final ClassType STRING = new ClassType("java/lang/String");
    public static final ClassType THROWABLE = new ClassType("java/lang/Throwable");

    @Override
    public String descriptor() {
      return "L" + name + ";";
    }

    @Override
    public String sourceName() {
      return name.replace('/', '.').replace('$', '.');
    }
  }

  /**
   * An immutable value that only specifications have. It is never null, and {@code ==} compares its
   * contents.
   *
   * @param arguments those of its elements, or of a map's keys and values; an {@code Integer} is an
   *     int here
   */
  record ValueType(Kind kind, List<Type> arguments) implements Type {
    public static final ValueType LOCATIONS = new ValueType(Kind.LOCSET, List.of());

    public ValueType {
      arguments = List.copyOf(arguments);
      if (arguments.size() != kind.arity) {
        throw new IllegalArgumentException(kind + " takes " + kind.arity + " type arguments");
      }
    }

    /**
     * Whether each value of the other type is one of this, if references are not told apart by
     * class.
     */
    public boolean includes(ValueType other) {
      return kind == other.kind
          && IntStream.range(0, arguments.size())
              .allMatch(i -> includes(arguments.get(i), other.arguments.get(i)));
    }

    private static boolean includes(Type wide, Type narrow) {
      if (wide instanceof ValueType outer && narrow instanceof ValueType inner) {
        return outer.includes(inner);
      }
      return wide == Primitive.ANY
          || wide.equals(narrow)
          || (wide.isReference() && narrow.isReference())
          || (wide.isIntegral()
              && narrow.isIntegral()
              && wide != Primitive.CHAR
              && "BSCIJN".indexOf(narrow.descriptor()) < "BSCIJN".indexOf(wide.descriptor()));
    }

    /** The kinds, each with the letter that opens its descriptor. The arguments follow that. */
    public enum Kind {
      SEQ("Q", 1),
      SET("E", 1),
      MAP("M", 2),
      LOCSET("O", 0),
      /** It has no value, and only names the locations that are in it. */
      DATAGROUP("G", 0);

      private final String letter;
      private final int arity;

      Kind(String letter, int arity) {
        this.letter = letter;
        this.arity = arity;
      }

      public String letter() {
        return letter;
      }

      public int arity() {
        return arity;
      }

      /** Such as {@code \seq}. */
      public String sourceName() {
        return "\\" + name().toLowerCase(Locale.ROOT);
      }
    }

    @Override
    public String descriptor() {
      return arguments.stream()
          .map(Type::descriptor)
          .collect(Collectors.joining("", kind.letter, ""));
    }

    @Override
    public String sourceName() {
      return kind.sourceName()
          + (arguments.stream().allMatch(Primitive.ANY::equals)
              ? ""
              : arguments.stream()
                  .map(Type::sourceName)
                  .collect(Collectors.joining(", ", "<", ">")));
    }
  }

  /** An array type. */
  record ArrayType(Type element) implements Type {
    @Override
    public String descriptor() {
      return "[" + element.descriptor();
    }

    @Override
    public String sourceName() {
      return element.sourceName() + "[]";
    }
  }
}
