package dev.bml.reproduce.script;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A generic type whose variables and wildcards are filled in.
 *
 * @param arguments none for a raw type; for an array, its element type
 * @param exact whether it was written just so, with nothing to fill in
 */
public record InputType(Class<?> raw, List<InputType> arguments, boolean exact) {
  public static InputType of(Class<?> raw) {
    return new InputType(
        raw,
        raw.isArray() ? List.of(of(raw.getComponentType())) : List.of(),
        raw.getTypeParameters().length == 0);
  }

  /** The type of a member of this type, which is declared with a generic and an erased type. */
  public InputType member(Type declared, Class<?> erased) {
    InputType resolved =
        declared instanceof Class<?> plain ? of(plain) : resolve(declared, bindings());
    return erased.isAssignableFrom(resolved.raw) ? resolved : of(erased);
  }

  /** The same for a parameter. The generic types leave out those that the compiler has added. */
  public InputType parameter(Executable code, int index) {
    Type[] declared = code.getGenericParameterTypes();
    Class<?> erased = code.getParameterTypes()[index];
    int added = code.getParameterCount() - declared.length;
    return index < added || (added > 0 && !code.getDeclaringClass().isMemberClass())
        ? of(erased)
        : member(declared[index - added], erased);
  }

  public InputType argument(int index) {
    return index < arguments.size()
        ? arguments.get(index)
        : new InputType(Object.class, List.of(), false);
  }

  /** A class below this type, with the arguments that follow. Null if its own contradict them. */
  public @Nullable InputType narrowedTo(Class<?> below) {
    if (below == raw) {
      return this;
    } else if (below.isArray() || arguments.isEmpty()) {
      return of(below);
    }
    List<InputType> unknown = Stream.of(below.getTypeParameters()).map(InputType::anyFor).toList();
    Map<Type, InputType> seen = new InputType(below, unknown, false).bindings();
    List<InputType> found = new ArrayList<>(unknown);
    for (int i = 0; i < arguments.size(); i++) {
      InputType has = seen.get(raw.getTypeParameters()[i]);
      int own =
          IntStream.range(0, unknown.size())
              .filter(at -> isSame(unknown.get(at), has))
              .findFirst()
              .orElse(-1);
      if (own >= 0) {
        found.set(own, arguments.get(i));
      } else if (has != null && has.raw != arguments.get(i).raw) {
        return null;
      }
    }
    return new InputType(below, found, found.stream().allMatch(InputType::exact));
  }

  @SuppressWarnings("ReferenceEquality") // Two variables may be filled in alike.
  private static boolean isSame(InputType one, @Nullable InputType other) {
    return one == other;
  }

  /** Whether a value of this type can stand for one of that, with no unchecked cast. */
  public boolean fits(InputType wanted) {
    if (raw.isArray() && wanted.raw.isArray()) {
      return wanted.raw.isAssignableFrom(raw) && argument(0).fits(wanted.argument(0));
    }
    InputType expected = wanted.raw.isAssignableFrom(raw) ? wanted.narrowedTo(raw) : null;
    return expected != null && (wanted.arguments.isEmpty() || hasClassesOf(expected));
  }

  private boolean hasClassesOf(InputType other) {
    return raw == other.raw
        && IntStream.range(0, Math.max(arguments.size(), other.arguments.size()))
            .allMatch(i -> argument(i).hasClassesOf(other.argument(i)));
  }

  /** What the type variables of this class and of those above it stand for. */
  private Map<Type, InputType> bindings() {
    Map<Type, InputType> bindings = new HashMap<>();
    bind(bindings);
    return bindings;
  }

  private void bind(Map<Type, InputType> bindings) {
    Type[] variables = raw.getTypeParameters();
    for (int i = 0; i < Math.min(variables.length, arguments.size()); i++) {
      bindings.putIfAbsent(variables[i], arguments.get(i));
    }
    Stream.concat(
            Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
        .forEach(above -> resolve(above, bindings).bind(bindings));
  }

  private static InputType resolve(Type type, Map<Type, InputType> bindings) {
    if (type instanceof ParameterizedType generic) {
      List<InputType> arguments =
          Stream.of(generic.getActualTypeArguments()).map(each -> resolve(each, bindings)).toList();
      return new InputType(
          (Class<?>) generic.getRawType(),
          arguments,
          arguments.stream().allMatch(InputType::exact));
    } else if (type instanceof GenericArrayType array) {
      InputType element = resolve(array.getGenericComponentType(), bindings);
      return new InputType(element.raw.arrayType(), List.of(element), false);
    } else if (type instanceof WildcardType wildcard) {
      InputType bound = resolve(wildcard.getUpperBounds()[0], bindings);
      return new InputType(bound.raw, bound.arguments, false);
    } else if (type instanceof TypeVariable<?> variable) {
      InputType bound = bindings.get(variable);
      return bound != null ? bound : anyFor(variable);
    }
    return of((Class<?>) type);
  }

  /** Values of one variable must be comparable with each other, so such a bound gets one class. */
  private static InputType anyFor(TypeVariable<?> variable) {
    List<Class<?>> bounds =
        Stream.of(variable.getBounds()).<Class<?>>map(InputType::erasure).toList();
    boolean ordered =
        bounds.contains(Comparable.class)
            && bounds.stream().allMatch(bound -> bound.isAssignableFrom(Integer.class));
    return new InputType(ordered ? Integer.class : bounds.get(0), List.of(), false);
  }

  private static Class<?> erasure(Type bound) {
    return bound instanceof TypeVariable<?> variable
        ? anyFor(variable).raw
        : (Class<?>) (bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
  }
}
