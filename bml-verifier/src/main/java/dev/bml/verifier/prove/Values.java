package dev.bml.verifier.prove;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a model's values as Java would show them, and keeps as formulas what the text says of the
 * inputs: no more, so that what follows from them follows from the text.
 */
final class Values {
  private final Hierarchy hierarchy;
  private final InputClasses classes;
  private final Valuation model;
  private final Map<String, String> shown = new LinkedHashMap<>();
  private final List<Watch> objects = new ArrayList<>();
  private final List<Term> strings = new ArrayList<>();
  private final List<Term> given = new ArrayList<>();
  private final Set<Term> inputs = new HashSet<>();

  Values(Hierarchy hierarchy, InputClasses classes, Valuation model) {
    this.hierarchy = hierarchy;
    this.classes = classes;
    this.model = model;
    model.values().keySet().stream()
        .filter(Term.Text.class::isInstance)
        .sorted(Comparator.comparing(Term::toString))
        .forEach(strings::add);
  }

  /** What the text says of the inputs. All of it holds in the model. */
  List<Term> given() {
    return given;
  }

  /** The terms of the inputs that it shows. */
  Set<Term> inputs() {
    return inputs;
  }

  Map<String, String> shown() {
    return shown;
  }

  /**
   * A value at entry. An object that was shown before is named, and one with parts is shown by
   * those.
   */
  void addInput(Watch watch) {
    addInput(watch, false);
  }

  /** With {@code inline}, the text of an array has the value already. */
  private void addInput(Watch watch, boolean inline) {
    BigInteger value = model.get(watch.term());
    if (value == null) {
      return;
    }
    String name = key(watch, "");
    if (!watch.type().isReference() || value.signum() == 0 || isValue(watch)) {
      if (!inline) {
        shown.put(name, text(watch));
      }
      giveValue(watch);
      return;
    }
    Watch earlier = same(watch);
    if (earlier != null) {
      shown.put(name, "same as " + earlier.name());
      give(watch, Terms.eq(watch.term(), earlier.term()));
      return;
    }
    give(watch, Terms.ne(watch.term(), Terms.NULL));
    objects.stream()
        .filter(other -> !value.equals(model.get(other.term())))
        .forEach(other -> give(watch, Terms.ne(watch.term(), other.term())));
    objects.add(watch);
    int before = shown.size();
    boolean array = watch.type() instanceof Type.ArrayType;
    if (array && !inline) {
      shown.put(name, text(watch));
    }
    addClass(watch);
    Term size = watch.size();
    if (size != null) {
      if (!array) {
        shown.put(key(watch, ".size()"), size(watch).toString());
      }
      give(watch, model.equation(size));
    }
    (array || isList(watch) ? elements(watch) : watch.parts())
        .forEach(part -> addInput(part, array));
    if (shown.size() == before && !inline && !watch.name().equals("this")) {
      shown.put(name, text(watch));
    }
  }

  /**
   * The earlier name of the same object, if what is shown of that fits this one's type as well.
   * Else nothing is given of whether the two are one.
   */
  private @Nullable Watch same(Watch watch) {
    return objects.stream()
        .filter(
            other ->
                Objects.equals(model.get(other.term()), model.get(watch.term()))
                    && hierarchy.isSubtype(
                        Objects.requireNonNullElse(classOf(other), other.type()), watch.type()))
        .findFirst()
        .orElse(null);
  }

  private @Nullable Type classOf(Watch watch) {
    return classes.of(watch).stream()
        .filter(type -> model.holds(Symbols.isExactly(watch.term(), type)))
        .findFirst()
        .orElse(null);
  }

  private void addClass(Watch watch) {
    Type type = classOf(watch);
    if (type != null) {
      if (!type.equals(watch.type())) {
        shown.put(key(watch, ".getClass()"), binaryName(type));
      }
      give(watch, Symbols.isExactly(watch.term(), type));
    }
  }

  private static String key(Watch watch, String observer) {
    return watch.name() + observer + (watch.settable() ? "" : " (assumed)");
  }

  private static String binaryName(Type type) {
    return type instanceof Type.ArrayType array
        ? binaryName(array.element()) + "[]"
        : type instanceof Type.ClassType named ? named.name().replace('/', '.') : type.sourceName();
  }

  /** A number, null, a string, a box or an enum constant. */
  private void giveValue(Watch watch) {
    BigInteger value = Objects.requireNonNull(model.get(watch.term()));
    if (watch.type() instanceof Type.ValueType) {
      Stream.concat(Stream.ofNullable(watch.size()), elements(watch).stream().map(Watch::term))
          .filter(term -> model.get(term) != null)
          .forEach(term -> give(watch, model.equation(term)));
      return;
    } else if (!watch.type().isReference() || value.signum() == 0) {
      give(watch, model.equation(watch.term()));
      return;
    }
    give(watch, Terms.ne(watch.term(), Terms.NULL));
    Term size = watch.size();
    if (size != null && (!isEnum(watch) || constant(watch) != null)) {
      give(watch, model.equation(size));
    }
    (size == null ? watch.parts() : elements(watch)).forEach(this::giveValue);
    if (watch.type().equals(Type.ClassType.STRING)) {
      // A string that is built from its text is a new object.
      strings.stream()
          .filter(other -> !value.equals(model.get(other)))
          .forEach(other -> give(watch, Terms.ne(watch.term(), other)));
      strings.add(watch.term());
    }
  }

  private void give(Watch watch, Term formula) {
    if (watch.settable()) {
      given.add(formula);
      inputs.add(watch.term());
    }
  }

  /**
   * A value where the obligation is, unless it is as it was at entry. Only a plain name, or one
   * that begins with a backslash, can do without the suffix: no other could be told from an input.
   */
  void addPresent(Watch watch, String suffix) {
    if (model.get(watch.term()) == null) {
      return;
    }
    Watch earlier = watch.type().isReference() && !isValue(watch) ? same(watch) : null;
    String text = earlier != null ? "same as " + earlier.name() : text(watch);
    String name = watch.name();
    String atEntry = shown.get(name);
    if (!text.equals(atEntry)) {
      boolean plain = atEntry == null && (name.startsWith("\\") || name.matches("[^.\\[(]*"));
      shown.put(plain ? name : name + suffix, text);
    }
  }

  static boolean isValue(Watch watch) {
    return watch.type().equals(Type.ClassType.STRING)
        || JavaLang.unboxed(watch.type()) != null
        || isEnum(watch);
  }

  static boolean isEnum(Watch watch) {
    return watch.size() != null && Symbols.ORDINAL.heads(watch.size());
  }

  /** Whether its parts are the first elements of a list. */
  static boolean isList(Watch watch) {
    return watch.size() != null
        && !watch.parts().isEmpty()
        && watch.parts().get(0).name().equals(watch.name() + ".get(0)");
  }

  private BigInteger value(@Nullable Term term) {
    return model.values().getOrDefault(term, BigInteger.ZERO);
  }

  private BigInteger size(Watch watch) {
    return value(watch.size()).max(BigInteger.ZERO);
  }

  /** Those of the watched elements that there are. */
  private List<Watch> elements(Watch watch) {
    return watch
        .parts()
        .subList(0, size(watch).min(BigInteger.valueOf(watch.parts().size())).intValue());
  }

  private @Nullable String constant(Watch watch) {
    List<FieldInfo> constants = hierarchy.classOf(watch.type()).enumConstants();
    int ordinal = size(watch).intValue();
    return ordinal < constants.size() ? constants.get(ordinal).name() : null;
  }

  private String text(Watch watch) {
    BigInteger value = value(watch.term());
    Type type = watch.type();
    if (type instanceof Type.ValueType known) {
      return known.kind() == Type.ValueType.Kind.SEQ
          ? listed(watch)
          : "a "
              + known.kind().sourceName()
              + (watch.size() == null ? "" : " of size " + size(watch));
    } else if (!type.isReference()) {
      return primitive(type, value);
    } else if (value.signum() == 0) {
      return "null";
    } else if (JavaLang.unboxed(type) != null) {
      return text(watch.parts().get(0));
    } else if (isEnum(watch)) {
      return Objects.requireNonNullElse(constant(watch), "a " + ClassInfo.simpleName(type));
    } else if (watch.size() == null
        || !(type instanceof Type.ArrayType || type.equals(Type.ClassType.STRING))) {
      return "a " + ClassInfo.simpleName(type);
    }
    return type instanceof Type.ArrayType
        ? listed(watch)
        : elements(watch).stream()
            .map(part -> escape(value(part.term()).intValue(), '"'))
            .collect(
                Collectors.joining(
                    "", "\"", isCut(watch) ? "...\" (length " + size(watch) + ")" : "\""));
  }

  private boolean isCut(Watch watch) {
    return size(watch).compareTo(BigInteger.valueOf(watch.parts().size())) > 0;
  }

  private String listed(Watch watch) {
    return elements(watch).stream()
        .map(this::text)
        .collect(
            Collectors.joining(
                ", ", "[", isCut(watch) ? ", ...] (length " + size(watch) + ")" : "]"));
  }

  private static String primitive(Type type, BigInteger value) {
    return switch ((Type.Primitive) type) {
      case BOOLEAN -> String.valueOf(value.signum() != 0);
      case CHAR -> "'" + escape(value.intValue(), '\'') + "'";
      case FLOAT -> String.valueOf(Float.intBitsToFloat(value.intValue()));
      case DOUBLE -> String.valueOf(Double.longBitsToDouble(value.longValue()));
      default -> value.toString();
    };
  }

  private static String escape(int character, char quote) {
    if (character == quote || character == '\\') {
      return "\\" + (char) character;
    }
    return character >= ' ' && character <= '~'
        ? String.valueOf((char) character)
        : String.format(Locale.ROOT, "\\u%04x", character & 0xFFFF);
  }
}
