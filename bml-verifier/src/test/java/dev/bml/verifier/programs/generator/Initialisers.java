package dev.bml.verifier.programs.generator;

import java.util.ArrayList;
import java.util.List;

/**
 * Static fields in a few classes, some of which extend others or are enums. Each initialiser may
 * read another field, which the order of initialisation may not have set yet.
 */
final class Initialisers {
  /**
   * A field's type, with {@code $} for a number that it is made from, and a use that needs it set.
   */
  private record Kind(String type, String value, String use, String invariant) {}

  private record Field(int owner, String name, Kind kind) {
    String use() {
      return kind.use().replace("$", "C" + owner + "." + name);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("String", "String.valueOf($)", "$.length()", ""),
          new Kind("int[]", "new int[] {$}", "$.length", ""),
          new Kind("List<Integer>", "List.of($)", "$.size()", ""),
          new Kind("Object", "Integer.valueOf($)", "$.hashCode()", ""),
          new Kind("int", "Math.max(1, $)", "100 / $", "$ > 0"));

  private final Draft draft;
  private final List<List<String>> classes = new ArrayList<>();
  private final List<Boolean> extensible = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();

  Initialisers(Draft draft) {
    this.draft = draft;
  }

  String write() {
    int count = 1 + draft.below(3);
    for (int owner = 0; owner < count; owner++) {
      for (int more = count == 1 ? 2 : 1 + draft.below(2); more > 0; more--) {
        fields.add(new Field(owner, "F" + fields.size(), draft.pick(KINDS)));
      }
    }
    for (int owner = 0; owner < count; owner++) {
      declareClass(owner);
    }
    fields.forEach(this::declareField);
    return "int first = %s; int second = %s;"
        .formatted(draft.pick(fields).use(), draft.pick(fields).use());
  }

  private void declareClass(int index) {
    String name = "C" + index;
    boolean isEnum = draft.chance(20);
    boolean inherits = !isEnum && index > 0 && extensible.get(index - 1) && draft.chance(50);
    List<String> members =
        draft.declare(
            (isEnum ? "enum " : "class ") + name + (inherits ? " extends C" + (index - 1) : ""));
    classes.add(members);
    extensible.add(!isEnum);
    if (isEnum) {
      Field first =
          fields.stream().filter(field -> field.owner() == index).findFirst().orElseThrow();
      String weight = draft.chance(15) ? "values().length" : source(first);
      members.add("ONE, TWO; final int weight; %s() { weight = weigh(); }".formatted(name));
      members.add("static int weigh() { return " + weight + "; }");
    }
  }

  private void declareField(Field field) {
    Kind kind = field.kind();
    String value = kind.value().replace("$", indirect(field, source(field)));
    String declared = draft.pick("static final ", "static ") + kind.type() + " " + field.name();
    List<String> members = classes.get(field.owner());
    members.add(
        draft.chance(80)
            ? "%s = %s;".formatted(declared, value)
            : "%s; static { %s = %s; }".formatted(declared, field.name(), value));
    if (!kind.invariant().isEmpty()) {
      members.add("/*@ static invariant " + kind.invariant().replace("$", field.name()) + "; @*/");
    }
  }

  /** A number: a constant, or a use of a field, most often of one that stands earlier. */
  private String source(Field reader) {
    int index = fields.indexOf(reader);
    if (draft.chance(22)) {
      return draft.pick(fields).use();
    }
    return index > 0 && draft.chance(75) ? fields.get(draft.below(index)).use() : "3";
  }

  /** The same number, computed somewhere else. */
  private String indirect(Field reader, String number) {
    int id = draft.number();
    List<String> own = classes.get(reader.owner());
    int other = draft.below(classes.size());
    // In an enum, javac refuses a forward reference that is not in a method or another class.
    int choice = number.equals("3") ? -1 : draft.below(extensible.get(reader.owner()) ? 9 : 4);
    return switch (choice) {
      case 0, 1 -> {
        classes.get(other).add("static int read%d() { return %s; }".formatted(id, number));
        yield "C%d.read%d()".formatted(other, id);
      }
      case 2, 3 -> {
        String parent = extensible.get(other) && draft.chance(50) ? " extends C" + other : "";
        draft.define("final class Item%d%s { final int size = %s; }".formatted(id, parent, number));
        yield "new Item%d().size".formatted(id);
      }
      case 4 -> {
        own.add("static final IntSupplier S%d = () -> %s;".formatted(id, number));
        yield "S%d.getAsInt()".formatted(id);
      }
      case 5 -> {
        draft.define(
            "final class Label%d { public String toString() { return \"n\" + %s; } }"
                .formatted(id, number));
        yield "(\"a\" + new Label%d()).length()".formatted(id);
      }
      case 6 -> {
        draft.define("interface Limits%d { int SIZE = %s; }".formatted(id, number));
        yield "Limits%d.SIZE".formatted(id);
      }
      case 7 -> "IntStream.of(1).map(e -> %s).sum()".formatted(number);
      default -> number;
    };
  }
}
