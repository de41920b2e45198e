package dev.bml.reproduce.junit;

import dev.bml.reproduce.load.CheckedLoader;
import dev.bml.reproduce.script.InputType;
import dev.bml.reproduce.script.Term;
import dev.bml.reproduce.script.Viewpoint;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes terms and types as Java. */
final class Expressions {
  private final Names names;
  private final Viewpoint viewpoint;
  private final Set<Helper> helpers;
  private final Map<Term.Variable, Declared> variables = new HashMap<>();

  /** A variable's name, and the type that the source gives it. */
  private record Declared(String name, InputType type) {}

  Expressions(Names names, Viewpoint viewpoint, Set<Helper> helpers) {
    this.names = names;
    this.viewpoint = viewpoint;
    this.helpers = helpers;
  }

  /** The start of a declaration, up to its value. A cast follows if that is only an Object. */
  String declare(Term.Variable variable, boolean fromReflection) {
    InputType type = variable.type();
    Class<?> raw = viewpoint.sees(type.raw()) ? type.raw() : Object.class;
    // A raw type always compiles, so only the JDK's containers are given their arguments.
    boolean generic =
        raw == type.raw()
            && !raw.isArray()
            && !CheckedLoader.isUsers(raw)
            && type.exact()
            && isVisible(type);
    Declared declared =
        new Declared(
            names.variable(variable.path(), type.raw()), generic ? type : InputType.of(raw));
    variables.put(variable, declared);
    return source(declared.type())
        + " "
        + declared.name()
        + " = "
        + (fromReflection && raw != Object.class ? "(" + names.of(raw) + ") " : "");
  }

  private boolean isVisible(InputType type) {
    return viewpoint.sees(type.raw()) && type.arguments().stream().allMatch(this::isVisible);
  }

  private String source(InputType type) {
    return names.of(type.raw())
        + (!isGeneric(type)
            ? ""
            : type.arguments().stream()
                .map(this::source)
                .collect(Collectors.joining(", ", "<", ">")));
  }

  static boolean isGeneric(InputType type) {
    return !type.raw().isArray() && !type.arguments().isEmpty();
  }

  /** The type that the source gives a term; Object for null. */
  InputType typeOf(Term term) {
    if (term instanceof Term.Variable variable) {
      return Objects.requireNonNull(variables.get(variable)).type();
    }
    Object value = ((Term.Literal) term).value();
    Class<?> type =
        value == null
            ? Object.class
            : value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    return InputType.of(viewpoint.sees(type) ? type : Object.class);
  }

  String of(Term term) {
    if (term instanceof Term.Stored stored) {
      helpers.add(Helper.GET);
      return "get(" + classOf(stored.field().owner()) + ", " + quoted(stored.field().name()) + ")";
    }
    return term instanceof Term.Variable variable
        ? Objects.requireNonNull(variables.get(variable)).name()
        : literal(((Term.Literal) term).value());
  }

  /**
   * The term where a type is wanted. With {@code exactly} it gets just that type, for an overload.
   */
  String as(Term term, InputType wanted, boolean exactly) {
    InputType has = typeOf(term);
    String text = of(term);
    boolean same = !term.equals(Term.NULL) && has.raw() == wanted.raw();
    boolean fits =
        term.equals(Term.NULL)
            || (wanted.raw().isAssignableFrom(has.raw())
                && (!isGeneric(has) || !isGeneric(wanted) || (wanted.exact() && has.fits(wanted))));
    if (wanted.raw().isPrimitive() || (fits && (!exactly || (same && !isBox(term))))) {
      return text;
    }
    return "(" + names.of(wanted.raw()) + ") " + (text.startsWith("-") ? "(" + text + ")" : text);
  }

  private static boolean isBox(Term term) {
    return term instanceof Term.Literal literal
        && (literal.value() instanceof Number
            || literal.value() instanceof Character
            || literal.value() instanceof Boolean);
  }

  /** The receiver of a member of the class. */
  String receiver(Term term, Class<?> owner) {
    return owner.isAssignableFrom(typeOf(term).raw())
        ? of(term)
        : "((" + names.of(owner) + ") " + of(term) + ")";
  }

  /** An expression for the {@code Class}. */
  String classOf(Class<?> type) {
    if (viewpoint.sees(type)) {
      return names.of(type) + ".class";
    }
    helpers.add(Helper.TYPE);
    return "type(" + quoted(type.getName()) + ")";
  }

  private String literal(@Nullable Object value) {
    if (value instanceof String text) {
      return quoted(text);
    } else if (value instanceof Character letter) {
      return "'" + escaped(letter, '\'') + "'";
    } else if (value instanceof Class<?> type) {
      return classOf(type);
    } else if (value instanceof Enum<?> constant) {
      Class<?> type = constant.getDeclaringClass();
      return viewpoint.sees(type)
          ? names.of(type) + "." + constant.name()
          : names.of(Enum.class)
              + ".valueOf(("
              + names.of(Class.class)
              + ") "
              + classOf(type)
              + ", "
              + quoted(constant.name())
              + ")";
    }
    return value instanceof Number number ? number(number) : String.valueOf(value);
  }

  private String number(Number value) {
    String box = names.of(value.getClass());
    if (value instanceof Float || value instanceof Double) {
      double wide = value.doubleValue();
      return Double.isFinite(wide)
          ? value + (value instanceof Float ? "f" : "")
          : box
              + (Double.isNaN(wide)
                  ? ".NaN"
                  : wide > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
    } else if (value instanceof Byte || value instanceof Short) {
      return (value instanceof Byte ? "(byte) " : "(short) ") + value;
    }
    long most = value instanceof Long ? Long.MAX_VALUE : Integer.MAX_VALUE;
    if (value.longValue() == most || value.longValue() == -most - 1) {
      return box + (value.longValue() > 0 ? ".MAX_VALUE" : ".MIN_VALUE");
    }
    return value + (value instanceof Long ? "L" : "");
  }

  static String quoted(String text) {
    return text.chars()
        .mapToObj(c -> escaped((char) c, '"'))
        .collect(Collectors.joining("", "\"", "\""));
  }

  /** Octal, since javac reads a Unicode escape of a line break as that break. */
  private static String escaped(char c, char quote) {
    if (c < ' ' || c == 0x7f) {
      return c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\%03o", (int) c);
    }
    return c == quote || c == '\\' ? "\\" + c : String.valueOf(c);
  }
}
