package dev.bml.attributes;

/** The erased type of an expression, field or variable. */
public sealed interface Type {
  /** The JVM descriptor. {@code \bigint}, {@code \real}, {@code \TYPE}, null are N, R, Y, U. */
  String descriptor();

  /** The name as written in source, such as {@code int[]} or {@code java.util.Map.Entry}. */
  String sourceName();

  default boolean isReference() {
    return !(this instanceof Primitive) || this == Primitive.NULL;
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
    NULL("U", "null");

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
