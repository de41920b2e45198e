package dev.bml.jdk;

import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.nio.Buffer;
import java.util.BitSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Notes the state of a call's inputs, and tells what changed outside a frame. */
final class Frames {
  private final World world;
  private final List<Object> inputs;
  private final List<List<?>> before;

  Frames(World world, List<Object> inputs) {
    this.world = world;
    this.inputs = inputs;
    this.before = inputs.stream().<List<?>>map(Frames::state).toList();
  }

  private static List<?> state(Object o) {
    try {
      if (o.getClass().isArray()) {
        return IntStream.range(0, Array.getLength(o)).mapToObj(i -> Array.get(o, i)).toList();
      } else if (o instanceof Collection<?> elements) {
        return elements.stream().map(String::valueOf).toList();
      }
      boolean printsItsState =
          o instanceof Map
              || o instanceof Map.Entry
              || o instanceof CharSequence
              || o instanceof Number
              || o instanceof Buffer
              || o instanceof BitSet
              || o instanceof StringWriter
              || o instanceof StringJoiner;
      return o instanceof Cursor cursor
          ? List.of(cursor.position)
          : List.of(printsItsState ? o.toString() : "");
    } catch (ConcurrentModificationException staleSublist) {
      return List.of(staleSublist);
    }
  }

  /** An input that changed against the frame, which is read in the old state. */
  Optional<Object> trespass(Frame frame, Evaluator old) {
    for (int i = 0; i < inputs.size(); i++) {
      Object input = inputs.get(i);
      List<?> now = state(input);
      List<?> then = before.get(i);
      int cells = input.getClass().isArray() ? now.size() : 1;
      for (int cell = 0; cell < cells; cell++) {
        int index = cell;
        boolean changed =
            input.getClass().isArray()
                ? !Objects.equals(now.get(cell), then.get(cell))
                : !now.equals(then);
        if (changed
            && frame.locations().stream()
                .noneMatch(l -> covers(l, world.twin(input), index, old))) {
          return Optional.of(input);
        }
      }
    }
    return Optional.empty();
  }

  private boolean covers(Location location, Object object, int index, Evaluator old) {
    if (location instanceof Location.Field field) {
      return field.receiver() != null
          && Models.same(world.root(old.value(field.receiver())), world.root(object));
    } else if (location instanceof Location.Elements range) {
      Object array = old.value(range.array());
      return array != null
          && (Models.same(array, world.backing(object))
              || (Models.same(array, object)
                  && (range.from() == null || old.integer(range.from()) <= index)
                  && (range.to() == null || index <= old.integer(range.to()))));
    }
    return location instanceof Location.Everything;
  }
}
