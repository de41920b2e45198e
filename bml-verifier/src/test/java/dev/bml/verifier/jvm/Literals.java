package dev.bml.verifier.jvm;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the values of a counterexample back, from the text that a user sees. */
final class Literals {
  private static final String ALIAS = "same as ";
  private static final Pattern LENGTH = Pattern.compile(" \\(length (\\d+)\\)");
  private static final Pattern ATOM = Pattern.compile("'(?:\\\\u....|\\\\.|.)'|[^,\\]]+");
  private static final int LONGEST = 10_000_000;

  private final Map<String, Object> named = new HashMap<>();
  private String rest = "";

  Object read(String name, String text, Class<?> type) {
    rest = text;
    Object value = text.startsWith(ALIAS) ? named.get(text.substring(ALIAS.length())) : next(type);
    named.put(name, value);
    return value;
  }

  private Object next(Class<?> type) {
    if (skip("null")) {
      return null;
    } else if (type.isArray()) {
      return array(type.getComponentType());
    }
    Matcher atom = ATOM.matcher(rest);
    if (!type.isPrimitive() || !atom.lookingAt()) {
      throw new IllegalArgumentException("not a " + type + ": " + rest);
    }
    String text = atom.group();
    skip(text);
    Primitive primitive = Primitive.of(type);
    return switch (primitive) {
      case BOOLEAN -> Boolean.valueOf(text);
      case FLOAT -> Float.valueOf(text);
      case DOUBLE -> Double.valueOf(text);
      case CHAR ->
          primitive.box(
              text.startsWith("'\\u")
                  ? Integer.parseInt(text.substring(3, 7), 16)
                  : text.charAt(text.length() - 2));
      default -> primitive.box(Long.valueOf(text));
    };
  }

  private Object array(Class<?> element) {
    if (!skip("[")) {
      throw new IllegalArgumentException("not an array: " + rest);
    }
    List<Object> shown = new ArrayList<>();
    while (!skip("]") && !skip("...]")) {
      shown.add(next(element));
      skip(", ");
    }
    Matcher stated = LENGTH.matcher(rest);
    int length = shown.size();
    if (stated.lookingAt()) {
      length = Integer.parseInt(stated.group(1));
      skip(stated.group());
    }
    if (length > LONGEST) {
      throw new Interpreter.Beyond("too large a run");
    }
    Object array = Array.newInstance(element, length);
    IntStream.range(0, shown.size()).forEach(i -> Array.set(array, i, shown.get(i)));
    return array;
  }

  private boolean skip(String text) {
    boolean found = rest.startsWith(text);
    rest = found ? rest.substring(text.length()) : rest;
    return found;
  }
}
