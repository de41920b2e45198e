package dev.bml.verifier.differential;

import dev.bml.verifier.differential.Terms.Feature;
import dev.bml.verifier.jvm.Primitive;
import java.util.EnumSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes one random method. All its loops end, and every statement can complete normally. */
final class Generator {
  private final Random random;
  private final Terms terms;
  private final Primitive result;
  private int locals;
  private boolean hasLoop;

  /** A static method, but for its name. */
  record Program(String resultType, Map<String, String> parameters, String body, boolean hasLoop) {
    String declaration(String name) {
      return "public static %s %s(%s) {\n%s}\n"
          .formatted(
              resultType,
              name,
              parameters.entrySet().stream()
                  .map(parameter -> parameter.getValue() + " " + parameter.getKey())
                  .collect(Collectors.joining(", ")),
              body);
    }
  }

  private Generator(Random random) {
    Set<Feature> features = EnumSet.allOf(Feature.class);
    features.removeIf(feature -> random.nextInt(feature == Feature.REALS ? 8 : 3) != 0);
    this.random = random;
    this.terms = new Terms(random, features);
    this.result = random.nextInt(10) == 0 ? Primitive.BOOLEAN : terms.number();
  }

  static Program generate(Random random) {
    return new Generator(random).program();
  }

  private Program program() {
    StringBuilder body = new StringBuilder();
    for (int left = terms.has(Feature.REALS) ? 0 : 1 + random.nextInt(2); left > 0; left--) {
      body.append("  ").append(statement(2, false)).append('\n');
    }
    body.append("  return ").append(terms.value(result, 2)).append(";\n");
    return new Program(result.keyword(), terms.parameters(), body.toString(), hasLoop);
  }

  private String statement(int depth, boolean inLoop) {
    int below = depth - 1;
    return switch (depth <= 0 ? 0 : random.nextInt(8)) {
      case 1 ->
          "if (%s) { %s } else { %s }"
              .formatted(terms.condition(1), statement(below, inLoop), statement(0, inLoop));
      case 2 -> choice(below, inLoop);
      case 3, 4 -> terms.has(Feature.HANDLERS) ? attempt(below, inLoop) : simple(inLoop);
      case 5, 6 -> terms.has(Feature.LOOPS) ? loop(below) : simple(inLoop);
      default -> simple(inLoop);
    };
  }

  private String simple(boolean inLoop) {
    int kind = random.nextInt(10);
    if (kind == 0) {
      return "if (%s) return %s;".formatted(terms.condition(0), terms.value(result, 0));
    } else if (kind == 1 && terms.has(Feature.HANDLERS)) {
      return "if (%s) throw new IllegalArgumentException();".formatted(terms.condition(0));
    } else if (kind == 2 && inLoop) {
      return "if (%s) %s;".formatted(terms.condition(0), terms.oneOf("break", "continue"));
    } else if (kind == 3 && terms.has(Feature.FIELDS)) {
      return "%s.next = %s;"
          .formatted(terms.cell(), terms.oneOf("null", terms.parameter("Cell", "p")));
    }
    return terms.assignment(terms.number(), 1) + ";";
  }

  private String choice(int depth, boolean inLoop) {
    String[] labels = terms.oneOf("0 1 2", "-1 0 1", "-2147483648 1 2147483647").split(" ", -1);
    return "switch (%s) { case %s: %s case %s: case %s: %s break; default: %s }"
        .formatted(
            terms.integer(0),
            labels[0],
            simple(inLoop),
            labels[1],
            labels[2],
            statement(depth, inLoop),
            simple(inLoop));
  }

  /** A finally block never throws: an exception that it replaced would rightly be an alarm. */
  private String attempt(int depth, boolean inLoop) {
    String text = "try { %s %s }".formatted(statement(depth, inLoop), simple(inLoop));
    int shape = random.nextInt(4);
    if (shape != 0) {
      String caught =
          terms.oneOf(
              "ArithmeticException",
              "IndexOutOfBoundsException | NullPointerException",
              "IllegalArgumentException",
              "RuntimeException");
      text += " catch (%s e%d) { %s }".formatted(caught, locals++, simple(inLoop));
      if (shape == 2 && !caught.equals("RuntimeException")) {
        text += " catch (RuntimeException e%d) { %s }".formatted(locals++, simple(inLoop));
      }
    }
    if (shape <= 1) {
      String target = terms.has(Feature.FIELDS) ? Terms.STATIC_FIELD : terms.local(Primitive.INT);
      text += " finally { %s -= %s; }".formatted(target, terms.local(Primitive.INT));
    }
    return text;
  }

  private String loop(int depth) {
    hasLoop = true;
    String counter = "k" + locals++;
    String bound = terms.oneOf("3", terms.local(Primitive.INT) + " % 5");
    String use = terms.variable(Primitive.INT) + terms.oneOf(" += ", " = ", " -= ") + counter + ";";
    String body = "{ %s %s }".formatted(statement(depth, true), use);
    return switch (random.nextInt(4)) {
      case 0 -> "for (int %s : %s) %s".formatted(counter, terms.array(Primitive.INT), body);
      case 1 -> "{ int %1$s = 0; do %2$s while (++%1$s < %3$s); }".formatted(counter, body, bound);
      case 2 -> "{ int %1$s = %3$s; while (%1$s-- > 0) %2$s }".formatted(counter, body, bound);
      default -> "for (int %1$s = 0; %1$s < %3$s; %1$s++) %2$s".formatted(counter, body, bound);
    };
  }
}
