package dev.bml.attributes.print;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The text of literals, declarations and types. */
final class Atoms {
  private Atoms() {}

  /** A type's name without its package. */
  static String name(Type type) {
    if (type instanceof Type.ArrayType array) {
      return name(array.element()) + "[]";
    }
    if (type instanceof Type.ValueType value
        && !value.arguments().stream().allMatch(Type.Primitive.ANY::equals)) {
      return value.arguments().stream()
          .map(Atoms::name)
          .collect(Collectors.joining(", ", value.kind().sourceName() + "<", ">"));
    }
    int start = type instanceof Type.ClassType c ? c.name().lastIndexOf('/') + 1 : 0;
    return type.sourceName().substring(start);
  }

  static String declaration(Variable variable) {
    return name(variable.type()) + " " + variable.name();
  }

  /** As in {@code int i, j, long k}: a type is not repeated. */
  static String declarations(List<Variable> variables) {
    StringJoiner all = new StringJoiner(", ");
    Type previous = null;
    for (Variable variable : variables) {
      all.add(variable.type().equals(previous) ? variable.name() : declaration(variable));
      previous = variable.type();
    }
    return all.toString();
  }

  static String integer(Expr.IntegerLiteral literal) {
    if (literal.type() == Type.Primitive.CHAR) {
      return quoted(String.valueOf((char) literal.value().intValue()), '\'');
    }
    return literal.value() + (literal.type() == Type.Primitive.LONG ? "L" : "");
  }

  static String floating(double value, boolean isFloat) {
    if (Double.isFinite(value)) {
      return isFloat ? (float) value + "f" : String.valueOf(value);
    }
    String constant =
        Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
    return (isFloat ? "Float." : "Double.") + constant;
  }

  static String quoted(String value, char quote) {
    return quote + visible(value.replace("\\", "\\\\").replace("" + quote, "\\" + quote)) + quote;
  }

  /** The text on one line, with nothing in it that a terminal would act on or hide. */
  static String visible(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              int escape = "\n\r\t".indexOf(c);
              if (escape >= 0) {
                out.append('\\').append("nrt".charAt(escape));
              } else if (isHidden(c)) {
                for (char unit : Character.toChars(c)) {
                  out.append("\\u").append(HexFormat.of().toHexDigits(unit));
                }
              } else {
                out.appendCodePoint(c);
              }
            });
    return out.toString();
  }

  private static boolean isHidden(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }
}
