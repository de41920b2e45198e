package dev.bml.verifier.effect;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.FieldInfo;

/**
 * A part of the heap, without regard to objects: one field, or the elements of one kind of array.
 */
public sealed interface Part {
  /** A field of every object that has it. */
  record Field(FieldInfo field) implements Part {}

  /** The elements of all arrays of a primitive type, or of all arrays of references. */
  record Elements(Type kind) implements Part {}

  static Part elementsOf(Type element) {
    return new Elements(element.isReference() ? Type.ClassType.OBJECT : element);
  }
}
