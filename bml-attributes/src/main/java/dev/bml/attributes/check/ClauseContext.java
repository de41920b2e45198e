package dev.bml.attributes.check;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a clause may speak of.
 *
 * @param parameters none in a clause of the class, whose result is void
 * @param point null outside code
 * @param ghosts the ghost locals seen so far in the body, by id; null outside one
 */
record ClauseContext(
    Set<Right> rights,
    List<Type> parameters,
    Type result,
    @Nullable PointState point,
    @Nullable Map<Integer, Variable> ghosts) {
  /** Each allows the expression of that name. */
  enum Right {
    THIS,
    /** Also {@code \fresh} and {@code \not_modified}. */
    OLD,
    RESULT,
    THROWN,
    AT_LOOP_ENTRY
  }

  static ClauseContext of(boolean isStatic, @Nullable Signature method) {
    Set<Right> rights = isStatic ? Set.of() : Set.of(Right.THIS);
    return method == null
        ? new ClauseContext(rights, List.of(), Type.Primitive.VOID, null, null)
        : new ClauseContext(rights, method.parameterTypes(), method.returnType(), null, null);
  }

  ClauseContext with(Right right) {
    Set<Right> more = EnumSet.of(right);
    more.addAll(rights);
    return new ClauseContext(more, parameters, result, point, ghosts);
  }

  ClauseContext at(PointState state) {
    return new ClauseContext(rights, parameters, result, state, ghosts);
  }

  ClauseContext inBody() {
    return new ClauseContext(rights, parameters, result, point, new HashMap<>());
  }
}
