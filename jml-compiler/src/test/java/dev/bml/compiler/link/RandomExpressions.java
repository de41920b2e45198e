package dev.bml.compiler.link;

import java.util.Random;

/** Random conditions and simple statements over the locals x, y and box and the fields f and g. */
final class RandomExpressions {
  private final Random random;

  RandomExpressions(Random random) {
    this.random = random;
  }

  String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The dollar sign stands for the suffix of the present body's locals. */
  String condition(int depth) {
    if (depth == 0 || random.nextInt(3) > 0) {
      return switch (random.nextInt(8)) {
        case 0 -> oneOf("true", "false", "OFF", "!Probe.OFF", "THREE > 2", "ON");
        case 1, 2, 3 -> "flip()";
        default ->
            oneOf("x$", "pick(3)", "0", "y$", "f", "box$", "x$ * 0.5", "(x$++ & 1)")
                + oneOf(" < ", " <= ", " > ", " >= ", " == ", " != ")
                + oneOf("x$ % 3", "pick(2)");
      };
    }
    String left = condition(depth - 1);
    return switch (random.nextInt(8)) {
      case 0 -> "!(" + left + ")";
      case 1 -> "(%s ? %s : %s)".formatted(left, condition(depth - 1), condition(depth - 1));
      case 2 ->
          "((%s)%s(%s))"
              .formatted(left, oneOf(" == ", " != ", " ^ ", " & ", " | "), condition(depth - 1));
      default -> "(" + left + oneOf(" && ", " || ") + condition(depth - 1) + ")";
    };
  }

  String value() {
    return switch (random.nextInt(8)) {
      case 0 -> "(%s ? %s : %s)".formatted(condition(2), value(), value());
      default -> oneOf("1", "x$", "x$ + 1", "pick(4)", "6 / pick(5)", "g[pick(3)]", "x$++", "f");
    };
  }

  String simpleStatement() {
    return switch (random.nextInt(5)) {
      case 0 -> oneOf("x$ = ", "x$ += ", "y$ = ", "f = ", "g[0] = ", "box$ += ") + value() + ";";
      case 1 -> "log( " + value() + " );";
      case 2 -> "String.valueOf( " + condition(2) + " );";
      default ->
          oneOf(
              "x$++;",
              "x$++;",
              "y$--;",
              "f++;",
              "box$++;",
              "g[1]++;",
              "risk();",
              "risk();",
              ";",
              "new Object();",
              "g = new int[] {x$, 2};",
              "List.of(1).toString() .length();",
              "new StringBuilder() .append(x$) .append(\"\" + y$);");
    };
  }
}
