package dev.bml.attributes.check;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a clause may speak of.
 *
 * @param parameters none in a clause of the class, whose result is void
 * @param point null outside code
 */
record Scope(Set<Right> rights, List<Type> parameters, Type result, @Nullable PointState point) {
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
    Set<Right> rights = isStatic ? Set.of() : Set.of(Right.THIS);
    return method == null
        ? new Scope(rights, List.of(), Type.Primitive.VOID, null)
        : new Scope(rights, method.parameterTypes(), method.returnType(), null);
  }

  Scope with(Right right) {
    Set<Right> more = EnumSet.of(right);
    more.addAll(rights);
    return new Scope(more, parameters, result, point);
  }

  Scope at(PointState state) {
    return new Scope(rights, parameters, result, state);
  }
}
