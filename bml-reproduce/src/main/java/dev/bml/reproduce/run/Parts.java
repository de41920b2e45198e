package dev.bml.reproduce.run;

import dev.bml.attributes.Type;
import dev.bml.reproduce.input.Choices;
import dev.bml.reproduce.input.Literals;
import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.script.Cell;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks into an input without running the user's code. */
final class Parts {
  private static final int MAX_ELEMENTS = 64;

  private Parts() {}

  /** The fields or the first elements of the object at a path, under their own paths. */
  static Map<String, @Nullable Object> of(String path, Object object)
      throws ReflectiveOperationException {
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    if (CheckedLoader.isUsers(object.getClass())) {
      for (Cell cell : Cell.ofInstances(object.getClass())) {
        parts.put(cell.path(path), read(cell, object));
      }
    } else if (object.getClass().isArray()) {
      for (int i = 0; i < Math.min(MAX_ELEMENTS, Array.getLength(object)); i++) {
        parts.put(path + "[" + i + "]", Array.get(object, i));
      }
    } else if (object instanceof Optional<?> optional) {
      parts.put(path + ".orElse(null)", optional.orElse(null));
    } else if (object instanceof Collection<?> collection) {
      String step = object instanceof List ? ".get(%)" : ".toArray()[%]";
      collection.stream()
          .limit(MAX_ELEMENTS)
          .forEach(
              each -> parts.put(path + step.replace("%", Integer.toString(parts.size())), each));
    } else if (object instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet().stream().limit(MAX_ELEMENTS).toList()) {
        Object key = entry.getKey();
        String name =
            key != null && Literals.existFor(key.getClass())
                ? Literals.text(key)
                : path + ".keySet().toArray()[" + parts.size() / 2 + "]";
        if (name.endsWith("]")) {
          parts.put(name, key);
        }
        parts.put(path + ".get(" + name + ")", entry.getValue());
      }
    }
    return parts;
  }

  /** A ghost field that was never set has the default of its type. */
  static @Nullable Object read(Cell cell, @Nullable Object holder)
      throws ReflectiveOperationException {
    Object value = cell.get(holder);
    Type type = cell.info().type();
    return value != null || type.isReference()
        ? value
        : type == Type.Primitive.BOOLEAN ? (Object) false : (Object) 0;
  }

  /** The length of an array or a string, or the size of one of the JDK's collections; else -1. */
  static int size(Object object) {
    if (object.getClass().isArray()) {
      return Array.getLength(object);
    } else if (CheckedLoader.isUsers(object.getClass())) {
      return -1;
    }
    return object instanceof String text
        ? text.length()
        : object instanceof Collection<?> collection
            ? collection.size()
            : object instanceof Map<?, ?> map ? map.size() : -1;
  }

  /** Whether it is shown by its value, and has no identity that matters. */
  static boolean isValue(@Nullable Object object) {
    return object == null || object instanceof Enum || Literals.existFor(object.getClass());
  }

  static String text(@Nullable Object value) {
    return value == null
        ? Choices.NULL
        : value instanceof Enum<?> constant ? constant.name() : Literals.text(value);
  }
}
