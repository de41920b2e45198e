package dev.bml.verifier.prove;

import dev.bml.attributes.Type;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a model's values as Java would show them. */
final class Values {
  private final Hierarchy hierarchy;
  private final Map<Term, BigInteger> model;
  private final Map<String, String> shown = new LinkedHashMap<>();
  private final Map<BigInteger, String> objects = new HashMap<>();

  Values(Hierarchy hierarchy, Map<Term, BigInteger> model) {
    this.hierarchy = hierarchy;
    this.model = model;
  }

  Map<String, String> shown() {
    return shown;
  }

  /**
   * A value at entry. An object that was shown before is named, and one with fields is shown by
   * those.
   */
  void addInput(Watch watch) {
    BigInteger value = model.get(watch.term());
    if (value == null) {
      return;
    }
    boolean object = watch.type().isReference() && value.signum() != 0 && !isValue(watch);
    String earlier = object ? objects.putIfAbsent(value, watch.name()) : null;
    if (earlier != null) {
      shown.put(watch.name(), "same as " + earlier);
    } else if (!object || watch.type() instanceof Type.ArrayType) {
      shown.put(watch.name(), text(watch));
      if (object) {
        watch.parts().stream()
            .limit(size(watch).min(BigInteger.valueOf(watch.parts().size())).longValue())
            .filter(part -> part.type() instanceof Type.ClassType && !isValue(part))
            .forEach(this::addInput);
      }
    } else {
      if (watch.size() != null) {
        shown.put(watch.name() + ".size()", size(watch).toString());
      }
      watch.parts().forEach(this::addInput);
    }
  }

  /** A value where the obligation is, unless it is as it was at entry. */
  void addPresent(Watch watch, String suffix) {
    BigInteger value = model.get(watch.term());
    if (value != null) {
      String text =
          watch.type().isReference() && !isValue(watch) && objects.containsKey(value)
              ? "same as " + objects.get(value)
              : text(watch);
      String atEntry =
          shown.putIfAbsent(
              watch.name().startsWith("this.") && !shown.containsKey(watch.name())
                  ? watch.name() + suffix
                  : watch.name(),
              text);
      if (atEntry != null && !atEntry.equals(text)) {
        shown.put(watch.name() + suffix, text);
      }
    }
  }

  private boolean isValue(Watch watch) {
    return watch.type().equals(Type.ClassType.STRING)
        || JavaLang.unboxed(watch.type()) != null
        || (watch.size() != null && Symbols.ORDINAL.heads(watch.size()));
  }

  private BigInteger size(Watch watch) {
    return model.getOrDefault(watch.size(), BigInteger.ZERO).max(BigInteger.ZERO);
  }

  private String text(Watch watch) {
    BigInteger value = model.getOrDefault(watch.term(), BigInteger.ZERO);
    Type type = watch.type();
    if (!type.isReference()) {
      return primitive(type, value);
    } else if (value.signum() == 0) {
      return "null";
    } else if (JavaLang.unboxed(type) != null) {
      return text(watch.parts().get(0));
    } else if (watch.size() != null && Symbols.ORDINAL.heads(watch.size())) {
      List<FieldInfo> constants = hierarchy.classOf(type).enumConstants();
      return size(watch).intValue() < constants.size()
          ? constants.get(size(watch).intValue()).name()
          : "a " + ClassInfo.simpleName(type);
    } else if (watch.size() == null || watch.parts().isEmpty()) {
      return "a " + ClassInfo.simpleName(type);
    }
    boolean cut = size(watch).compareTo(BigInteger.valueOf(watch.parts().size())) > 0;
    List<Watch> parts = cut ? watch.parts() : watch.parts().subList(0, size(watch).intValue());
    String rest = cut ? " (length " + size(watch) + ")" : "";
    return type instanceof Type.ArrayType
        ? parts.stream()
                .map(this::text)
                .collect(Collectors.joining(", ", "[", cut ? ", ...]" : "]"))
            + rest
        : parts.stream()
                .map(
                    part ->
                        escape(model.getOrDefault(part.term(), BigInteger.ZERO).intValue(), '"'))
                .collect(Collectors.joining("", "\"", cut ? "...\"" : "\""))
            + rest;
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
