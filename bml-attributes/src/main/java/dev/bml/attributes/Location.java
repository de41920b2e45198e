package dev.bml.attributes;

import org.jspecify.annotations.Nullable;

/** What a frame names. {@code \nothing} is the empty list of locations. */
public sealed interface Location {
  /** {@code \everything}. */
  record Everything() implements Location {}

  /** A field with its data group. The receiver is null for a static field. */
  record Field(@Nullable Expr receiver, FieldRef field) implements Location {}

  /** {@code receiver.*}: every instance field of the object. */
  record AllFields(Expr receiver) implements Location {}

  /** {@code Owner.*}: every static field of the class. */
  record AllStatics(String owner) implements Location {}

  /** {@code array[from .. to]}, both ends included; a null end is open. {@code a[i]} is i .. i. */
  record Elements(Expr array, @Nullable Expr from, @Nullable Expr to) implements Location {}

  /** An {@link Expr.Local} or {@link Expr.Ghost}, in a loop's frame or {@code \not_modified}. */
  record Local(Expr variable) implements Location {}

  /** The locations in a value of type {@code \locset}. {@code a[*].f} is a union of this kind. */
  record Members(Expr set) implements Location {}
}
