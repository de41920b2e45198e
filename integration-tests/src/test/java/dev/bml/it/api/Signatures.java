package dev.bml.it.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a client can compile against in a class. The lines are cut so that an addition only adds
 * lines, and a change that would break a client removes one.
 */
final class Signatures {
  private final Predicate<Class<?>> isInternal;

  /** A member whose signature names an internal type is left out. */
  Signatures(Predicate<Class<?>> isInternal) {
    this.isInternal = isInternal;
  }

  SortedSet<String> of(Class<?> type) {
    String name = type.getName();
    SortedSet<String> lines = new TreeSet<>();
    lines.add(name + " is " + kind(type) + variables(type.getTypeParameters()));
    supertypes(type).forEach(supertype -> lines.add(name + " extends " + supertype.getTypeName()));
    if (type.isRecord()) {
      // The constructor's signature would not show that two components of one type were swapped.
      RecordComponent[] components = type.getRecordComponents();
      for (int i = 0; i < components.length; i++) {
        lines.add(name + " component " + i + ": " + components[i].getName());
      }
    }
    for (Field field : type.getFields()) {
      if (!namesInternal(field.getGenericType())) {
        lines.add(
            name
                + "#"
                + field.getName()
                + ": "
                + modifiers(field, Modifier.STATIC | Modifier.FINAL)
                + field.getGenericType().getTypeName());
      }
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      if (!namesInternal(constructor)) {
        lines.add(name + "#new" + parameters(constructor) + exceptions(constructor));
      }
    }
    List<Method> methods = Stream.of(type.getMethods()).filter(Signatures::isOwn).toList();
    for (Method method : methods) {
      if (!namesInternal(method) && !namesInternal(method.getGenericReturnType())) {
        lines.add(
            name
                + "#"
                + method.getName()
                + parameters(method)
                + ": "
                + modifiers(method, Modifier.STATIC)
                + method.getGenericReturnType().getTypeName()
                + exceptions(method));
      }
    }
    if (Modifier.isAbstract(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
      // All on one line, since one more abstract method breaks every client's implementation.
      lines.add(
          name
              + " demands "
              + methods.stream()
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(method -> method.getName() + parameters(method))
                  .sorted()
                  .toList());
    }
    return lines;
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "enum";
    } else if (type.isRecord()) {
      return "record";
    }
    String sealed = type.isSealed() ? "sealed " : "";
    if (type.isInterface()) {
      return sealed + "interface";
    }
    int shown = type.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL);
    return (Modifier.toString(shown) + " " + sealed + "class").strip();
  }

  /** Indirect ones too, so that a type can be put in between. */
  private Stream<Type> supertypes(Class<?> type) {
    if (type.isEnum()) {
      return Stream.of(type.getGenericInterfaces()).filter(direct -> !namesInternal(direct));
    }
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(direct -> direct != Object.class && direct != Record.class)
        .flatMap(
            direct ->
                Stream.concat(
                    Stream.of(direct),
                    direct instanceof Class<?> plain ? supertypes(plain) : Stream.empty()))
        .filter(supertype -> !namesInternal(supertype));
  }

  /** Inherited methods count, so that one can move to a supertype. Those of the JDK do not. */
  private static boolean isOwn(Method method) {
    boolean ofObject =
        Stream.of(Object.class.getMethods())
            .anyMatch(
                other ->
                    other.getName().equals(method.getName())
                        && parameters(other).equals(parameters(method)));
    return !method.isSynthetic()
        && !ofObject
        && !method.getDeclaringClass().getName().startsWith("java.");
  }

  private boolean namesInternal(Executable executable) {
    return anyInternal(executable.getGenericParameterTypes())
        || anyInternal(executable.getGenericExceptionTypes());
  }

  private boolean namesInternal(Type type) {
    if (type instanceof Class<?> plain) {
      return plain.isArray() ? namesInternal(plain.getComponentType()) : isInternal.test(plain);
    } else if (type instanceof ParameterizedType generic) {
      return namesInternal(generic.getRawType()) || anyInternal(generic.getActualTypeArguments());
    } else if (type instanceof WildcardType wildcard) {
      return anyInternal(wildcard.getUpperBounds()) || anyInternal(wildcard.getLowerBounds());
    }
    return type instanceof GenericArrayType array && namesInternal(array.getGenericComponentType());
  }

  private boolean anyInternal(Type[] types) {
    return Stream.of(types).anyMatch(this::namesInternal);
  }

  private static String parameters(Executable executable) {
    String types = names(executable.getGenericParameterTypes(), ", ");
    return variables(executable.getTypeParameters())
        + "("
        + (executable.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types)
        + ")";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String exceptions(Executable executable) {
    Type[] thrown = executable.getGenericExceptionTypes();
    return thrown.length == 0 ? "" : " throws " + names(thrown, ", ");
  }

  private static String modifiers(Member member, int shown) {
    String words = Modifier.toString(member.getModifiers() & shown);
    return words.isEmpty() ? "" : words + " ";
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }
}
