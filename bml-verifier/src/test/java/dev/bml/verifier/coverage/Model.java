package dev.bml.verifier.coverage;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Clause;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodSpec;
import dev.bml.attributes.Span;
import dev.bml.attributes.Visibility;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the constructs of BML by reflection, so that a new one is noticed: each record ({@code
 * Expr.Fresh}), each of its components ({@code SpecCase#diverges}) and each enum constant ({@code
 * Modifier.PURE}).
 */
final class Model {
  /** They have no bearing on a verdict. */
  private static final Set<Class<?>> WITHOUT_MEANING = Set.of(Span.class, Visibility.class);

  private Model() {}

  /** All that a method's or a class's specification can hold. */
  static Set<String> constructs() {
    Set<String> names = new TreeSet<>();
    Set<Class<?>> seen = new HashSet<>();
    List.of(ClassSpec.class, MethodSpec.class, CodeSpec.class)
        .forEach(root -> declared(root, seen, names));
    return names;
  }

  private static void declared(java.lang.reflect.Type type, Set<Class<?>> seen, Set<String> names) {
    if (type instanceof ParameterizedType collection) {
      declared(collection.getActualTypeArguments()[0], seen, names);
    } else if (type instanceof Class<?> plain && isModel(plain) && seen.add(plain)) {
      if (plain.isEnum()) {
        Stream.of(plain.getEnumConstants()).forEach(each -> names.add(name((Enum<?>) each)));
      } else if (plain.isRecord()) {
        names.add(name(plain));
        for (RecordComponent component : plain.getRecordComponents()) {
          names.add(name(component));
          declared(component.getGenericType(), seen, names);
        }
      } else {
        Stream.of(plain.getPermittedSubclasses()).forEach(each -> declared(each, seen, names));
      }
    }
  }

  /** The constructs in a value. A component counts unless it is null, empty or false. */
  static Set<String> in(Object value, Predicate<Clause> entered) {
    Set<String> names = new HashSet<>();
    collect(value, entered, names);
    return names;
  }

  private static void collect(Object value, Predicate<Clause> entered, Set<String> names) {
    if (value instanceof Collection<?> all) {
      all.forEach(each -> collect(each, entered, names));
    } else if (value instanceof Enum<?> constant) {
      names.add(name(constant));
    } else if (value instanceof Record
        && !(value instanceof Clause clause && !entered.test(clause))) {
      names.add(name(value.getClass()));
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Object part = read(component, value);
        if (part != null && isPresent(part)) {
          names.add(name(component));
          collect(part, entered, names);
        }
      }
    }
  }

  private static boolean isPresent(Object part) {
    return part instanceof Collection<?> all ? !all.isEmpty() : !part.equals(false);
  }

  private static @Nullable Object read(RecordComponent component, Object owner) {
    try {
      return component.getAccessor().invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name(component), e);
    }
  }

  private static boolean isModel(Class<?> type) {
    return type.getPackageName().equals(Expr.class.getPackageName())
        && !WITHOUT_MEANING.contains(type);
  }

  private static String name(Class<?> type) {
    return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
  }

  private static String name(Enum<?> constant) {
    return name(constant.getDeclaringClass()) + "." + constant.name();
  }

  private static String name(RecordComponent component) {
    return name(component.getDeclaringRecord()) + "#" + component.getName();
  }
}
