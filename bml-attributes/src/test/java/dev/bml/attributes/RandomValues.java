package dev.bml.attributes;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Random values of the model, mostly ill typed. They are built by reflection, so a variant or
 * component that is added to the model is tested without a change here.
 */
public final class RandomValues {
  private static final List<String> TEXTS =
      List.of("a", "b", "", "größe", "\0\n\"\\", "\ud800", "\ud83d\ude00");
  private static final List<String> TYPES =
      List.of(
          "Z",
          "C",
          "I",
          "J",
          "F",
          "D",
          "N",
          "R",
          "Y",
          "U",
          "[I",
          "[[Lp/A$B;",
          "Lp/A;",
          "A",
          "QI",
          "MELp/A;A",
          "O",
          "G");

  private final Random random;
  private final Set<Object> seen = new HashSet<>();

  public RandomValues(long seed) {
    random = new Random(seed);
  }

  /** The record classes and enum constants that were made so far. */
  public Set<Object> seen() {
    return seen;
  }

  public <T> T next(Class<T> type, int depth) {
    return type.cast(value(type, "", depth));
  }

  private Object value(java.lang.reflect.Type type, String name, int depth) {
    if (type instanceof ParameterizedType generic) {
      var arguments = generic.getActualTypeArguments();
      Map<Object, Object> items = new LinkedHashMap<>();
      for (int left = depth <= 0 ? 0 : random.nextInt(3); left > 0; left--) {
        items.put(
            value(arguments[0], name, depth),
            arguments.length > 1 ? value(arguments[1], name, depth) : "");
      }
      if (generic.getRawType() == Map.class) {
        return items;
      }
      return generic.getRawType() == Set.class ? items.keySet() : List.copyOf(items.keySet());
    }
    Class<?> raw = (Class<?>) type;
    if (raw == Type.class) {
      return Type.ofDescriptor(pick(TYPES));
    } else if (raw == Type.ClassType.class) {
      return new Type.ClassType("p/E");
    } else if (raw == Type.ArrayType.class) {
      return Type.ofDescriptor(pick(List.of("[I", "[[Lp/A;")));
    } else if (raw == Span.class) {
      return new Span("p/A.java", random.nextInt(20_000), random.nextInt(200), random.nextInt(9));
    } else if (raw.isEnum()) {
      Object constant = pick(List.of(raw.getEnumConstants()));
      seen.add(constant);
      return constant;
    } else if (raw.isSealed()) {
      return depth <= 0 && raw == Expr.class
          ? new Expr.Local(1, "x", Type.Primitive.INT)
          : value(pick(List.of(raw.getPermittedSubclasses())), name, depth);
    }
    return raw.isRecord() ? record(raw, depth - 1) : scalar(raw, name);
  }

  private Object record(Class<?> type, int depth) {
    seen.add(type);
    RecordComponent[] components = type.getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      boolean absent =
          components[i].getAnnotatedType().isAnnotationPresent(Nullable.class)
              && random.nextBoolean();
      values[i] =
          absent ? null : value(components[i].getGenericType(), components[i].getName(), depth);
    }
    if (type == Statement.Show.class && ((List<?>) values[0]).isEmpty()) {
      values[0] = List.of(value(Clause.class, "", depth));
    }
    try {
      return type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private Object scalar(Class<?> type, String name) {
    if (type == boolean.class) {
      return random.nextBoolean();
    } else if (type == int.class || type == Integer.class) {
      return random.nextInt() >> random.nextInt(32);
    } else if (type == double.class) {
      return pick(List.of(0.0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, random.nextDouble()));
    } else if (type == BigInteger.class) {
      return new BigInteger(random.nextInt(100), random).subtract(BigInteger.valueOf(128));
    }
    return switch (name) {
      case "owner", "className" -> pick(List.of("p/A", "B$1"));
      case "descriptor" -> pick(List.of("()V", "(I[Lp/A;N)Z"));
      default -> pick(TEXTS);
    };
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
