package dev.bml.compiler.symbols;

import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A static type by Java's rules, with the type arguments that BML's {@link Type} erases. */
public sealed interface JavaType {

  Type erasure();

  static JavaType of(Type erased) {
    if (erased instanceof Type.ArrayType array) {
      return new Array(of(array.element()));
    }
    if (erased instanceof Type.ValueType value) {
      return new Value(value.kind(), value.arguments().stream().map(JavaType::of).toList());
    }
    return erased instanceof Type.ClassType type
        ? new Declared(type.name(), List.of())
        : new Basic((Primitive) erased);
  }

  /** The type with variables replaced. A wildcard that ends up outermost becomes its bound. */
  default JavaType substitute(Map<TypeVariable, JavaType> values) {
    JavaType result = replace(this, values);
    if (result instanceof Wildcard wildcard) {
      return wildcard.upper().equals(Declared.OBJECT) ? of(erasure()) : wildcard.upper();
    }
    return result;
  }

  private static JavaType replace(JavaType type, Map<TypeVariable, JavaType> values) {
    if (type instanceof Declared t) {
      return new Declared(t.name(), t.arguments().stream().map(a -> replace(a, values)).toList());
    } else if (type instanceof Value t) {
      return new Value(t.kind(), t.arguments().stream().map(a -> a.substitute(values)).toList());
    } else if (type instanceof Array t) {
      return new Array(t.element().substitute(values));
    } else if (type instanceof Wildcard t) {
      return new Wildcard(t.upper().substitute(values));
    }
    return type instanceof TypeVariable t ? values.getOrDefault(t, t) : type;
  }

  /** The name for messages. */
  default String show() {
    if (this instanceof TypeVariable variable && !variable.isOpen()) {
      return variable.name();
    }
    return erasure().sourceName().replaceAll("(?<![\\w.])java\\.lang\\.(?=[A-Z])", "");
  }

  /** A primitive type of Java or JML, or the type of null. */
  record Basic(Primitive erasure) implements JavaType {
    public static final JavaType BOOLEAN = new Basic(Primitive.BOOLEAN);
    public static final JavaType INT = new Basic(Primitive.INT);
  }

  /** A class or interface by internal name. A raw type has no arguments. */
  record Declared(String name, List<JavaType> arguments) implements JavaType {
    public static final Declared OBJECT = new Declared("java/lang/Object", List.of());

    @Override
    public Type.ClassType erasure() {
      return new Type.ClassType(name);
    }
  }

  /**
   * A sequence, a set or another value of specifications. A written {@code Integer} is an int here.
   */
  record Value(Type.ValueType.Kind kind, List<JavaType> arguments) implements JavaType {
    @Override
    public Type.ValueType erasure() {
      return new Type.ValueType(kind, arguments.stream().map(JavaType::erasure).toList());
    }
  }

  /** An array type. */
  record Array(JavaType element) implements JavaType {
    @Override
    public Type.ArrayType erasure() {
      return new Type.ArrayType(element.erasure());
    }
  }

  /** A wildcard among type arguments. Lower bounds are not kept: they type no result. */
  record Wildcard(JavaType upper) implements JavaType {
    @Override
    public Type erasure() {
      return upper.erasure();
    }
  }

  /** A type variable, equal only to itself. Its bounds come later, since they may mention it. */
  final class TypeVariable implements JavaType {
    private static final String OPEN = "?";

    private final String name;
    private final List<JavaType> bounds = new ArrayList<>();

    public TypeVariable(String name) {
      this.name = name;
    }

    /** A type argument that a call leaves open, for the place of the call to decide. */
    public static TypeVariable open(Type bound) {
      TypeVariable open = new TypeVariable(OPEN);
      open.addBound(of(bound));
      return open;
    }

    public boolean isOpen() {
      return name.equals(OPEN);
    }

    public String name() {
      return name;
    }

    /** Passes over a bound that would close a cycle, as in {@code T extends T}. */
    public void addBound(JavaType bound) {
      if (!reachesThis(bound)) {
        bounds.add(bound);
      }
    }

    private boolean reachesThis(JavaType type) {
      if (type instanceof Array array) {
        return reachesThis(array.element());
      }
      return type instanceof TypeVariable other
          && (other == this || other.bounds.stream().anyMatch(this::reachesThis));
    }

    /** At least one. */
    public List<JavaType> bounds() {
      return bounds.isEmpty() ? List.of(Declared.OBJECT) : Collections.unmodifiableList(bounds);
    }

    @Override
    public Type erasure() {
      return bounds().get(0).erasure();
    }
  }
}
