package dev.bml.attributes.check;

import dev.bml.attributes.Signature;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a clause may speak of.
 *
 * @param method whose parameters and result are meant; null in a clause of the class
 * @param point null outside code
 */
record Scope(Set<Right> rights, @Nullable Signature method, @Nullable PointState point) {
  /** Each allows the expression of that name. */
  enum Right {
    THIS,
    /** Also {@code \fresh} and {@code \not_modified}. */
    OLD,
    RESULT,
    THROWN,
    AT_LOOP_ENTRY
  }

  static Scope of(boolean isStatic, @Nullable Signature method) {
    return new Scope(isStatic ? Set.of() : Set.of(Right.THIS), method, null);
  }

  Scope with(Right right) {
    Set<Right> more = EnumSet.of(right);
    more.addAll(rights);
    return new Scope(more, method, point);
  }

  Scope at(PointState state) {
    return new Scope(rights, method, state);
  }
}
