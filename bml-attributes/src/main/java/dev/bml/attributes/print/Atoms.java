package dev.bml.attributes.print;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The text of literals, variables and types. */
final class Atoms {
  private Atoms() {}

  /** Null if the expression has operands to print. */
  static @Nullable String text(Expr expr) {
    if (expr instanceof Expr.BooleanLiteral e) {
      return String.valueOf(e.value());
    } else if (expr instanceof Expr.IntegerLiteral e) {
      return integer(e);
    } else if (expr instanceof Expr.FloatLiteral e) {
      return floating(e.value(), e.type() == Type.Primitive.FLOAT);
    } else if (expr instanceof Expr.StringLiteral e) {
      return quoted(e.value(), '"');
    } else if (expr instanceof Expr.NullLiteral) {
      return "null";
    } else if (expr instanceof Expr.ClassLiteral e) {
      return name(e.value()) + ".class";
    } else if (expr instanceof Expr.TypeLiteral e) {
      return "\\type(" + name(e.value()) + ")";
    } else if (expr instanceof Expr.NamedConstant e) {
      return e.name();
    } else if (expr instanceof Expr.Unmodelled e) {
      return e.text();
    }
    return variable(expr);
  }

  /** Null if the expression is no variable. */
  static @Nullable String variable(Expr expr) {
    if (expr instanceof Expr.This) {
      return "this";
    } else if (expr instanceof Expr.Parameter e) {
      return e.name();
    } else if (expr instanceof Expr.Local e) {
      return e.name();
    } else if (expr instanceof Expr.Ghost e) {
      return e.variable().name();
    } else if (expr instanceof Expr.Bound e) {
      return e.variable().name();
    } else if (expr instanceof Expr.Result) {
      return "\\result";
    } else if (expr instanceof Expr.Thrown e) {
      return e.name();
    } else if (expr instanceof Expr.Stack e) {
      return "st(" + e.index() + ")";
    } else if (expr instanceof Expr.StackSize) {
      return "cntr";
    }
    return expr instanceof Expr.Count ? "\\count" : null;
  }

  /** A type's name without its package. */
  static String name(Type type) {
    if (type instanceof Type.ArrayType array) {
      return name(array.element()) + "[]";
    }
    int start = type instanceof Type.ClassType c ? c.name().lastIndexOf('/') + 1 : 0;
    return type.sourceName().substring(start);
  }

  static String declaration(Variable variable) {
    return name(variable.type()) + " " + variable.name();
  }

  private static String integer(Expr.IntegerLiteral literal) {
    if (literal.type() == Type.Primitive.CHAR) {
      return quoted(String.valueOf((char) literal.value().intValue()), '\'');
    }
    return literal.value() + (literal.type() == Type.Primitive.LONG ? "L" : "");
  }

  private static String floating(double value, boolean isFloat) {
    if (Double.isFinite(value)) {
      return isFloat ? (float) value + "f" : String.valueOf(value);
    }
    String constant =
        Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
    return (isFloat ? "Float." : "Double.") + constant;
  }

  private static String quoted(String value, char quote) {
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
