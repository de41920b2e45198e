package dev.bml.verifier.differential;

import dev.bml.verifier.jvm.Primitive;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Describes live values in JML, so exactly that no other values fit. */
final class Facts {
  private final List<String> conjuncts = new ArrayList<>();
  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final List<Object> objects = new ArrayList<>();
  private final boolean asBounds;

  /** An equation may be folded away before the solver sees it, and a pair of bounds is not. */
  Facts(boolean asBounds) {
    this.asBounds = asBounds;
  }

  static String literal(Object value) {
    if (value instanceof Float || value instanceof Double) {
      double real = ((Number) value).doubleValue();
      String box = value.getClass().getSimpleName();
      if (Double.isNaN(real)) {
        return box + ".NaN";
      } else if (Double.isInfinite(real)) {
        return box + (real > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
      }
      return value + (value instanceof Float ? "f" : "d");
    }
    return value instanceof Boolean
        ? value.toString()
        : Primitive.asLong(value) + (value instanceof Long ? "L" : "");
  }

  void add(String name, Object value) {
    if (value == null) {
      conjuncts.add(name + " == null");
    } else if (value instanceof Float || value instanceof Double) {
      conjuncts.add(real(name, (Number) value));
    } else if (asBounds && (value instanceof Number || value instanceof Character)) {
      conjuncts.add("%2$s <= %1$s && %1$s <= %2$s".formatted(name, literal(value)));
    } else if (isPrimitive(value)) {
      conjuncts.add(name + " == " + literal(value));
    } else if (names.containsKey(value)) {
      conjuncts.add(name + " == " + names.get(value));
    } else {
      conjuncts.add(name + " != null");
      objects.stream()
          .filter(other -> other.getClass() == value.getClass())
          .forEach(other -> conjuncts.add(name + " != " + names.get(other)));
      names.put(value, name);
      objects.add(value);
    }
  }

  static boolean isPrimitive(Object value) {
    return value instanceof Number || value instanceof Character || value instanceof Boolean;
  }

  private static String real(String name, Number value) {
    double real = value.doubleValue();
    if (Double.isNaN(real)) {
      return name + " != " + name;
    }
    String equal = name + " == " + literal(value);
    return real != 0 ? equal : equal + " && 1 / " + name + (1 / real > 0 ? " > 0" : " < 0");
  }

  /** The values that were added, and all that can be reached from them. */
  String conjunction() throws IllegalAccessException {
    for (int next = 0; next < objects.size(); next++) {
      Object object = objects.get(next);
      String name = names.get(object);
      if (object.getClass().isArray()) {
        add(name + ".length", Array.getLength(object));
        for (int i = 0; i < Array.getLength(object); i++) {
          add(name + "[" + i + "]", Array.get(object, i));
        }
      }
      for (Field field : Inputs.fields(object.getClass())) {
        add(name + "." + field.getName(), field.get(object));
      }
    }
    return conjuncts.isEmpty() ? "true" : String.join(" && ", conjuncts);
  }
}
