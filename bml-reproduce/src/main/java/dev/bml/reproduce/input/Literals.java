package dev.bml.reproduce.input;

import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Numbers, characters and strings as a counterexample writes them. */
public final class Literals {
  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.of(
          Boolean.class, Literals::truth,
          Byte.class, Byte::valueOf,
          Short.class, Short::valueOf,
          Integer.class, Integer::valueOf,
          Long.class, Long::valueOf,
          Float.class, Float::valueOf,
          Double.class, Double::valueOf,
          Character.class, text -> unquoted(text, "'").charAt(0),
          String.class, text -> unquoted(text, "\""),
          BigInteger.class, BigInteger::new);

  private Literals() {}

  /** The class itself, unless it is primitive. */
  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  public static boolean existFor(Class<?> type) {
    return PARSERS.containsKey(boxed(type));
  }

  /** Null if the text is no value of the type. */
  static @Nullable Object parse(Class<?> type, @Nullable String text) {
    try {
      return text == null || text.equals(Choices.NEW)
          ? null
          : Objects.requireNonNull(PARSERS.get(boxed(type))).apply(text);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return null;
    }
  }

  private static Boolean truth(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(text);
    }
    return Boolean.valueOf(text);
  }

  private static String unquoted(String text, String quote) {
    if (!text.startsWith(quote)) {
      throw new IllegalArgumentException(text);
    }
    StringBuilder plain = new StringBuilder();
    for (int at = 1; at < text.length() - 1; at++) {
      if (text.startsWith("\\u", at)) {
        plain.append((char) Integer.parseInt(text, at + 2, at + 6, 16));
        at += 5;
      } else {
        plain.append(text.charAt(text.charAt(at) == '\\' ? ++at : at));
      }
    }
    return plain.toString();
  }

  public static String text(Object value) {
    return value instanceof String text
        ? quoted(text, '"')
        : value instanceof Character letter ? quoted(letter.toString(), '\'') : value.toString();
  }

  private static String quoted(String plain, char quote) {
    StringBuilder text = new StringBuilder().append(quote);
    for (int at = 0; at < plain.length(); at++) {
      char c = plain.charAt(at);
      if (c < ' ' || c > '~') {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c == quote || c == '\\' ? "\\" : "").append(c);
      }
    }
    return text.append(quote).toString();
  }

  /** The text as a value of the same class, or null. */
  public static @Nullable Object reread(Object value, String text) {
    return existFor(value.getClass()) ? parse(value.getClass(), text) : null;
  }
}
