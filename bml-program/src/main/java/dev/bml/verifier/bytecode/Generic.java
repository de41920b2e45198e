package dev.bml.verifier.bytecode;

import dev.bml.attributes.Type;
import java.util.List;

/**
 * A value's generic type, as far as bytecode reveals it. Type variables and wildcards stand for
 * their upper bounds.
 *
 * @param arguments a class's type arguments, none if it is raw; an array's element type
 */
record Generic(Type erasure, List<Generic> arguments, Trust trust) {
  /** A type that the compiler inferred from its context, and so made fit. */
  static final Generic INFERRED = new Generic(Type.ClassType.OBJECT, List.of(), Trust.INFERRED);

  /** How far the type can be relied on. */
  enum Trust {
    DECLARED,
    /** Nothing is known, as the compiler chose the type. */
    INFERRED,
    /** The class is known, and the compiler chose its type arguments. */
    ARGUMENTS_INFERRED,
    /** It is one of the arguments, whose common type only the compiler knows. */
    ONE_OF,
    /** The value has been through a cast, which checks no type arguments. */
    CAST
  }

  static Generic raw(Type type) {
    return new Generic(
        type,
        type instanceof Type.ArrayType array ? List.of(raw(array.element())) : List.of(),
        Trust.DECLARED);
  }

  static Generic diamond(Type type) {
    return new Generic(
        type,
        type instanceof Type.ArrayType array ? List.of(diamond(array.element())) : List.of(),
        Trust.ARGUMENTS_INFERRED);
  }

  Generic element() {
    return erasure instanceof Type.ArrayType && !arguments.isEmpty()
        ? arguments.get(0)
        : raw(Type.ClassType.OBJECT);
  }
}
