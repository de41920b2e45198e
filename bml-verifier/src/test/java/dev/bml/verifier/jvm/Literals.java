package dev.bml.verifier.jvm;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Builds the inputs of a counterexample, from the text that a user sees. */
final class Literals {
  private static final String ALIAS = "same as ";
  private static final Pattern LENGTH = Pattern.compile(" \\(length (\\d+)\\)");
  private static final Pattern ATOM =
      Pattern.compile(
          "'(?:\\\\u....|\\\\.|.)'|\"(?:\\\\.|[^\"\\\\])*\"|a [\\w.$]+(?:\\[])*|[^,\\]]+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(....)|\\\\(.)");
  private static final int LONGEST = 10_000_000;

  private final Sandbox jvm;
  private final Map<String, String> values;
  private final Map<String, Object> named = new HashMap<>();
  private String rest = "";

  Literals(Sandbox jvm, Map<String, String> values) {
    this.jvm = jvm;
    this.values = values;
  }

  /** The value at a path such as {@code this.items}. */
  Object read(String path, Type type) throws ReflectiveOperationException {
    String outer = rest;
    rest = values.getOrDefault(path, "a Object");
    Object value = next(path, type);
    rest = outer;
    return value;
  }

  /** Sets those static fields of the class that have a value. */
  void setStatics(Class<?> owner) throws ReflectiveOperationException {
    setFields(owner.getName().replaceAll(".*\\.", "").replace('$', '.'), owner, null);
  }

  private Object next(String path, Type generic) throws ReflectiveOperationException {
    Class<?> type = erasure(generic);
    String alias = values.getOrDefault(path, "");
    if (skip("null")) {
      return null;
    }
    Object value =
        rest.startsWith("[")
            ? array(path, classAt(path, type).getComponentType())
            : atom(path, generic);
    if (alias.startsWith(ALIAS)) {
      value = named.get(alias.substring(ALIAS.length()));
      if (value == null) {
        throw new Interpreter.Beyond("an alias of what is not built: " + alias);
      }
    }
    named.put(path, value);
    return value;
  }

  private Object atom(String path, Type generic) throws ReflectiveOperationException {
    Class<?> type = MethodType.methodType(erasure(generic)).unwrap().returnType();
    Matcher atom = ATOM.matcher(rest);
    if (!atom.lookingAt()) {
      throw new IllegalArgumentException("not a " + type + ": " + rest);
    }
    String text = atom.group();
    skip(text);
    if (text.startsWith(ALIAS)) {
      return null;
    } else if (text.startsWith("a ")) {
      return object(path, generic);
    } else if (type == String.class) {
      String shown = unquote(text);
      int length = length(-1);
      return length < 0
          ? new String(shown.toCharArray())
          : shown.substring(0, shown.length() - 3) + "a".repeat(length - shown.length() + 3);
    } else if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(each -> ((Enum<?>) each).name().equals(text))
          .findFirst()
          .orElseThrow();
    }
    Primitive primitive = Primitive.of(type);
    return switch (primitive) {
      case BOOLEAN -> Boolean.valueOf(text);
      case FLOAT -> Float.valueOf(text);
      case DOUBLE -> Double.valueOf(text);
      case CHAR -> unquote(text).charAt(0);
      default -> primitive.box(Long.valueOf(text));
    };
  }

  private static String unquote(String text) {
    return ESCAPE
        .matcher(text.substring(1, text.length() - 1))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? found.group(2)
                        : String.valueOf((char) Integer.parseInt(found.group(1), 16))));
  }

  private Object array(String path, Class<?> element) throws ReflectiveOperationException {
    skip("[");
    List<Object> shown = new ArrayList<>();
    while (!skip("]") && !skip("...]")) {
      shown.add(next(path + "[" + shown.size() + "]", element));
      skip(", ");
    }
    Object array = Array.newInstance(element, length(shown.size()));
    IntStream.range(0, shown.size()).forEach(i -> Array.set(array, i, shown.get(i)));
    return array;
  }

  private int length(int otherwise) {
    Matcher stated = LENGTH.matcher(rest);
    return bounded(
        stated.lookingAt() && skip(stated.group()) ? Integer.parseInt(stated.group(1)) : otherwise);
  }

  private static int bounded(int length) {
    if (length > LONGEST) {
      throw new Interpreter.Beyond("too large a run");
    }
    return length;
  }

  private Class<?> classAt(String path, Class<?> declared) throws ClassNotFoundException {
    String name = values.get(path + ".getClass()");
    return name == null ? declared : named(name);
  }

  private Class<?> named(String name) throws ClassNotFoundException {
    return name.endsWith("[]")
        ? named(name.substring(0, name.length() - 2)).arrayType()
        : jvm.loadClass(name);
  }

  private Object object(String path, Type generic) throws ReflectiveOperationException {
    Class<?> type = classAt(path, erasure(generic));
    int size = bounded(Integer.parseInt(values.getOrDefault(path + ".size()", "0")));
    if (Iterable.class.isAssignableFrom(type) && type.isAssignableFrom(ArrayList.class)) {
      List<Object> list = new ArrayList<>();
      for (int i = 0; i < Math.min(size, 100); i++) {
        list.add(
            read(
                path + ".get(" + i + ")",
                generic instanceof ParameterizedType of
                    ? of.getActualTypeArguments()[0]
                    : Object.class));
      }
      list.addAll(Collections.nCopies(size - list.size(), list.isEmpty() ? null : list.get(0)));
      return list;
    } else if (type == Optional.class) {
      return Optional.ofNullable(
          read(
              path + ".orElse(null)",
              generic instanceof ParameterizedType of
                  ? of.getActualTypeArguments()[0]
                  : Object.class));
    } else if (size > 0) {
      throw new Interpreter.Beyond("the contents of a " + type.getSimpleName());
    } else if (type.isRecord() && type.getClassLoader() == jvm) {
      List<Object> parts = new ArrayList<>();
      for (RecordComponent part : type.getRecordComponents()) {
        parts.add(read(path + "." + part.getName(), part.getGenericType()));
      }
      return Blanks.record(type, parts);
    }
    Object object = Blanks.of(type);
    named.put(path, object);
    for (Class<?> owner = type;
        owner != null && owner.getClassLoader() == jvm;
        owner = owner.getSuperclass()) {
      setFields(path, owner, object);
    }
    return object;
  }

  /** In the order of the values, since an alias names an earlier one. */
  private void setFields(String path, Class<?> owner, Object object)
      throws ReflectiveOperationException {
    Set<String> done = new HashSet<>();
    for (String key : values.keySet()) {
      for (Field field : owner.getDeclaredFields()) {
        String name =
            field.getName().startsWith("this$")
                ? field.getType().getSimpleName() + ".this"
                : path + "." + field.getName();
        if (Modifier.isStatic(field.getModifiers()) == (object == null)
            && key.matches(Pattern.quote(name) + "(\\.[\\w.$()\\[\\]]+)?")
            && done.add(name)) {
          field.setAccessible(true);
          field.set(object, read(name, field.getGenericType()));
        }
      }
    }
  }

  private static Class<?> erasure(Type type) {
    return type instanceof Class<?> plain
        ? plain
        : type instanceof ParameterizedType generic
            ? erasure(generic.getRawType())
            : type instanceof GenericArrayType array
                ? erasure(array.getGenericComponentType()).arrayType()
                : type instanceof TypeVariable<?> variable
                    ? erasure(variable.getBounds()[0])
                    : erasure(((WildcardType) type).getUpperBounds()[0]);
  }

  private boolean skip(String text) {
    boolean found = rest.startsWith(text);
    rest = found ? rest.substring(text.length()) : rest;
    return found;
  }
}
