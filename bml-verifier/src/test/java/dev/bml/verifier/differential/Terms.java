package dev.bml.verifier.differential;

import dev.bml.verifier.jvm.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Writes the random expressions of one method, and notes the parameters that they use. */
final class Terms {
  static final String NULLABLE = "q";
  static final String STATIC_FIELD = "Plain.total";

  private final Random random;
  private final Set<Feature> features;
  private final List<Primitive> numbers;
  private final Map<String, String> parameters = new TreeMap<>();

  /** A method has only some of these, so that its queries stay small. */
  enum Feature {
    BITS,
    REALS,
    ARRAYS,
    FIELDS,
    CALLS,
    HANDLERS,
    LOOPS
  }

  Terms(Random random, Set<Feature> features) {
    this.random = random;
    this.features = features;
    this.numbers =
        new ArrayList<>(List.of(Primitive.INT, Primitive.INT, Primitive.INT, Primitive.LONG));
    numbers.add(oneOf(Primitive.LONG, Primitive.BYTE, Primitive.SHORT, Primitive.CHAR));
    if (has(Feature.REALS)) {
      numbers.addAll(List.of(Primitive.FLOAT, Primitive.DOUBLE, Primitive.FLOAT, Primitive.DOUBLE));
    }
  }

  /** Their types by their names. */
  Map<String, String> parameters() {
    return parameters;
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  Primitive number() {
    return numbers.get(random.nextInt(numbers.size()));
  }

  String value(Primitive type, int depth) {
    if (type == Primitive.BOOLEAN) {
      return condition(depth);
    } else if (depth <= 0) {
      return random.nextInt(4) == 0 ? cast(type, literal(type)) : variable(type);
    }
    int below = depth - 1;
    return switch (random.nextInt(12)) {
      case 0 -> cast(type, value(number(), below));
      case 1 -> "(%s ? %s : %s)".formatted(condition(below), value(type, 0), value(type, below));
      case 2, 3 -> "(" + assignment(type, below) + ")";
      case 4 ->
          cast(type, (type.isReal() ? "-" : oneOf("-", "~")) + "(" + value(type, below) + ")");
      case 5, 6 -> has(Feature.CALLS) ? cast(type, call(below)) : binary(type, below);
      case 7 -> has(Feature.ARRAYS) ? cast(type, fromNewArray()) : cast(type, choice());
      default -> binary(type, below);
    };
  }

  String condition(int depth) {
    return switch (random.nextInt(depth > 0 ? 8 : 6)) {
      case 0 -> parameter("boolean", "flag");
      case 1 ->
          has(Feature.FIELDS)
              ? "(%s %s %s)".formatted(cell(), oneOf("==", "!="), oneOf(cell(), "null"))
              : comparison(0);
      case 6 -> "!" + condition(depth - 1);
      case 7 ->
          "(%s %s %s)"
              .formatted(condition(depth - 1), oneOf("&&", "||", "^", "&", "|"), condition(0));
      default -> comparison(depth - 1);
    };
  }

  private String comparison(int depth) {
    return "(%s %s %s)"
        .formatted(
            value(number(), depth), oneOf("<", "<=", ">", ">=", "==", "!="), value(number(), 0));
  }

  /** As a part of an expression, this makes javac shuffle the stack. */
  String assignment(Primitive type, int depth) {
    String target = variable(type);
    return switch (random.nextInt(6)) {
      case 0 -> target + oneOf("++", "--");
      case 1 -> oneOf("++", "--") + target;
      case 2 -> target + " = " + value(type, depth);
      case 3 -> target + oneOf(" += ", " -= ", " *= ") + value(number(), depth);
      default -> target + " " + operator(type) + "= " + value(type, depth);
    };
  }

  private String binary(Primitive type, int depth) {
    String operator = operator(type);
    Primitive right = operator.length() > 1 ? oneOf(Primitive.INT, Primitive.LONG) : type;
    return cast(
        type, value(type, depth) + " " + operator + " " + value(right, random.nextInt(depth + 1)));
  }

  private String operator(Primitive type) {
    String operator =
        !type.isReal() && has(Feature.BITS) && random.nextBoolean()
            ? oneOf("&", "|", "^", "<<", ">>", ">>>")
            : oneOf("+", "+", "-", "-", "*", "/", "%");

    return operator;
  }

  private String choice() {
    return "switch (%s) { case 0, 2 -> %s; case %s -> %s; default -> %s; }"
        .formatted(integer(0), integer(0), oneOf("1", "-1", "2147483647"), integer(0), integer(0));
  }

  private String fromNewArray() {
    return switch (random.nextInt(4)) {
      case 0 -> array(Primitive.INT) + ".length";
      case 1 -> "new long[%s %% 4].length".formatted(integer(0));
      case 2 -> "(new int[2][%s %% 4])[%s].length".formatted(integer(0), index());
      default -> "(new int[] {%s, %s})[%s]".formatted(integer(0), integer(0), index());
    };
  }

  private String call(int depth) {
    String owner = oneOf("Plain.", "Specified.");
    return switch (random.nextInt(5)) {
      case 0 -> owner + "larger(%s, %s)".formatted(integer(depth), integer(0));
      case 1 -> owner + "exchange(%s, %s)".formatted(parameter("Cell", "p"), integer(depth));
      case 2 -> owner + "first(%s, %s)".formatted(array(Primitive.INT), integer(depth));
      case 3 -> owner + "natural(%s)".formatted(integer(depth));
      default -> "Math.%s(%s, %s)".formatted(oneOf("min", "max"), integer(depth), integer(0));
    };
  }

  String integer(int depth) {
    return value(Primitive.INT, depth);
  }

  String variable(Primitive type) {
    String name = type.keyword();
    boolean hasField = type == Primitive.INT || type == Primitive.LONG || type == Primitive.BYTE;
    if (has(Feature.ARRAYS) && random.nextInt(3) == 0) {
      return array(type) + "[" + index() + "]";
    } else if (has(Feature.FIELDS) && hasField && random.nextBoolean()) {
      return type == Primitive.LONG && random.nextBoolean()
          ? STATIC_FIELD
          : cell() + "." + name + "Field";
    }
    return local(type);
  }

  /** A variable whose use cannot throw. */
  String local(Primitive type) {
    return parameter(type.keyword(), type.keyword() + oneOf("A", "B"));
  }

  String array(Primitive type) {
    return parameter(type.keyword() + "[]", type.keyword() + oneOf("sA", "sB"));
  }

  private String index() {
    return random.nextInt(8) == 0 ? local(Primitive.INT) : oneOf("0", "1");
  }

  String cell() {
    return switch (random.nextInt(8)) {
      case 0 -> parameter("Cell", "p") + ".next";
      case 1 -> "(%s ? %s : new Cell())".formatted(parameter("boolean", "flag"), cell());
      case 2, 3, 4 -> parameter("/*@ nullable @*/ Cell", NULLABLE);
      default -> parameter("Cell", "p");
    };
  }

  String parameter(String type, String name) {
    parameters.put(name, type);
    return name;
  }

  private String literal(Primitive type) {
    return Facts.literal(type.pick(random, 0.6));
  }

  private static String cast(Primitive type, String value) {
    return "((" + type.keyword() + ") (" + value + "))";
  }
}
