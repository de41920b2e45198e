package dev.bml.compiler.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A random class with comments at random places, and its twin, which calls {@link Probe#pass} at
 * those places. A comment reads {@code @P7 v} for place 7 showing variable v, or {@code @H7} for
 * the head of the next loop.
 */
final class RandomProgram {
  private static final String HEADER =
      """
      import static dev.bml.compiler.link.Probe.*;
      import dev.bml.compiler.link.Probe;
      import java.util.List;
      public class %s { static int f; static int[] g = {1, 2}; static final boolean ON = !OFF;
      enum Own { RED, GREEN, BLUE }
      """;

  private final Random random;
  private final RandomExpressions expressions;
  private final boolean patterns;
  private final StringBuilder plain = new StringBuilder();
  private final StringBuilder twin = new StringBuilder();
  private final double lineBreaks;
  private final double places;
  private int names;

  /** Where a statement stands: the jumps that it may make, and the variables that have values. */
  private record Scope(int body, int depth, List<String> jumps, List<String> variables) {
    Scope nested(String... more) {
      List<String> all = Stream.concat(jumps.stream(), Stream.of(more)).toList();
      return new Scope(body, depth - 1, all, new ArrayList<>(variables));
    }

    Scope without(String pattern) {
      List<String> left = jumps.stream().filter(jump -> !jump.matches(pattern)).toList();
      return new Scope(body, depth, left, variables);
    }

    Scope with(String variable) {
      variables.add(variable);
      return this;
    }
  }

  RandomProgram(String name, long seed, boolean patterns) {
    this.random = new Random(seed);
    this.expressions = new RandomExpressions(random);
    this.patterns = patterns;
    this.lineBreaks = new double[] {0, 0.1, 0.6}[random.nextInt(3)];
    this.places = new double[] {0.15, 0.5, 0.9}[random.nextInt(3)];
    both(HEADER.formatted(name));
    both("public static void start() { ");
    body(3, "return;");
    both(
        "log(value()); new %s(); new %s(1); new %s(1L); } static int value() { "
            .formatted(name, name, name));
    body(3, "return 1;", "return x$;", "return 6 / pick(3);");
    both("return 0; } int field = pick(2); { ");
    body(1);
    both("} static { ");
    body(1);
    both("} %s() { } %s(long l) { this(); } %s(int i) { super(); ".formatted(name, name, name));
    body(1, "return;");
    both("} }\n");
  }

  String plain() {
    return plain.toString();
  }

  String twin() {
    return twin.toString();
  }

  private void body(int depth, String... exits) {
    Scope scope = new Scope(names++, depth + 1, List.of(exits), new ArrayList<>());
    place(scope);
    code(scope, "int x$ = pick(3); long y$ = 1; Integer box$ = 0; ");
    statements(scope.with("x" + scope.body()).with("y" + scope.body()).nested(), true);
  }

  /** Returns whether the statements surely can complete normally, as the language defines it. */
  private boolean statements(Scope scope, boolean mustComplete) {
    for (int left = random.nextInt(4); left > 0; left--) {
      place(scope);
      int plainStart = plain.length();
      int twinStart = twin.length();
      if (!statement(scope)) {
        if (!mustComplete && random.nextBoolean()) {
          return false;
        }
        plain.insert(plainStart, "if (flip()) { ");
        twin.insert(twinStart, "if (flip()) { ");
        both("} ");
      }
    }
    place(scope);
    return true;
  }

  private boolean block(Scope scope) {
    both("{ ");
    boolean completes = statements(scope, false);
    both("} ");
    return completes;
  }

  private boolean bodyOfStatement(Scope scope) {
    if (random.nextInt(5) > 0) {
      return block(scope);
    }
    twin.append("{ ");
    place(scope);
    boolean completes = random.nextBoolean() ? simple(scope) : jump(scope);
    twin.append("} ");
    return completes;
  }

  private boolean statement(Scope scope) {
    return switch (random.nextInt(scope.depth() <= 0 ? 5 : 21)) {
      case 0, 1 -> simple(scope);
      case 2 -> declaration(scope);
      case 3 -> jump(scope);
      case 4 -> assertion(scope);
      case 5, 6, 7, 8 -> branch(scope);
      case 9, 10, 11, 12 -> loop(scope);
      case 13, 14 -> choice(scope, false);
      case 15 -> choice(scope, true);
      case 16, 17 -> attempt(scope);
      case 18 -> code(scope, "synchronized (g) ") && block(scope.nested());
      case 19 -> {
        String label = "l" + names++;
        yield code(scope, label + ": ") && block(scope.nested("break " + label + ";"));
      }
      default -> closure();
    };
  }

  private boolean simple(Scope scope) {
    return code(scope, expressions.simpleStatement() + " ");
  }

  private boolean assertion(Scope scope) {
    String binding =
        random.nextInt(8) == 0 ? "object() instanceof Integer v" + names++ + " && " : "";
    return code(
        scope, "assert " + binding + expressions.condition(1) + expressions.oneOf("; ", " : x$; "));
  }

  private boolean declaration(Scope scope) {
    String name = "v" + names++;
    String value = expressions.value();
    code(
        scope,
        expressions
            .oneOf(
                "int # = @; ", "long # = @; ", "var # = @; ", "int #; # = @; ", "final int # = 4; ")
            .replace("#", name)
            .replace("@", value));
    scope.with(name);
    return true;
  }

  private boolean jump(Scope scope) {
    int choice = random.nextInt(scope.jumps().size() + 1);
    String jump =
        choice == scope.jumps().size()
            ? "throw new IllegalStateException();"
            : scope.jumps().get(choice);
    code(scope, jump + " ");
    return false;
  }

  private boolean branch(Scope scope) {
    Scope inner = scope.nested();
    if (random.nextInt(6) == 0) {
      String name = "v" + names++;
      code(
          scope,
          "if (object() instanceof Integer " + name + expressions.oneOf(") ", " && flip()) "));
    } else {
      code(scope, "if (" + expressions.condition(2) + ") ");
    }
    boolean completes = bodyOfStatement(inner);
    if (random.nextBoolean()) {
      return true;
    }
    both("else ");
    boolean elseCompletes = bodyOfStatement(scope.nested());
    return completes || elseCompletes;
  }

  private boolean loop(Scope scope) {
    int id = names++;
    String label = "l" + id;
    String head = "pass(" + id + ", 0)";
    String test = expressions.oneOf("flip()", "(" + expressions.condition(1) + ") && flip()");
    Scope outside = scope.without("continue;");
    Scope inner =
        outside.nested("break;", "break " + label + ";", "continue;", "continue " + label + ";");
    boolean beforeLabel = random.nextBoolean();
    plain.append(beforeLabel ? "/*@H" + id + "*/ " : "");
    both(label + ": ");
    plain.append(beforeLabel ? "" : "/*@H" + id + "*/ ");
    switch (random.nextInt(6)) {
      case 0, 1 -> {
        both("while (");
        twin.append(head).append(" && ");
        code(scope, test + ") ");
      }
      case 2 -> {
        both("for (int i" + id + " = 0; ");
        twin.append("pass(" + id + ", 0) && ");
        code(scope, "i# < 2; i#++".replace("#", "" + id) + expressions.oneOf(") ", ", box$++) "));
        inner.with("i" + id);
      }
      case 3 -> {
        String elements = expressions.oneOf("array()", "list()");
        both("for (int e" + id + " : ");
        plain.append(elements).append(") ");
        twin.append("passing(" + id + ", " + elements + ")) ");
        inner.with("e" + id);
      }
      case 4 -> {
        both("do { ");
        twin.append(head).append("; ");
        boolean completes = statements(inner, false);
        code(scope, "} while (" + (random.nextInt(5) == 0 ? "OFF" : test) + "); ");
        return completes;
      }
      default -> {
        both(expressions.oneOf("while (true) { ", "for (;;) { "));
        twin.append(head).append("; ");
        statements(outside.nested("break;"), true);
        boolean once = random.nextInt(4) == 0;
        both(once ? "break; } " : "if (!flip()) break; ");
        if (!once) {
          statements(inner, false);
          both("} ");
        }
        return true;
      }
    }
    bodyOfStatement(inner);
    return true;
  }

  private boolean choice(Scope scope, boolean isExpression) {
    int kind = random.nextInt(patterns ? 7 : 5);
    List<String> labels =
        new ArrayList<>(
            switch (kind) {
              case 0 -> List.of("case 0", "case 1, 4", "case THREE", "default");
              case 1 -> List.of("case 1000", "case -1 + 2", "case 2", "default");
              case 2 -> List.of("case \"Aa\"", "case \"BB\", \"d\"", "case \"c\"", "default");
              case 3, 4 -> List.of("case RED", "case GREEN", "case BLUE", "default");
              default ->
                  Stream.of(
                          "Integer # when flip()",
                          "String #",
                          "Pair(String #, int #b)",
                          "Pair(Integer #, var #b)")
                      .map(pattern -> "case " + pattern.replace("#", "v" + names++))
                      .toList();
            });
    Collections.shuffle(labels, random);
    labels.subList(0, random.nextInt(3)).clear();
    if ((isExpression || kind > 4) && !labels.contains("default")) {
      labels.add("default");
    }
    String selector =
        List.of(
                "pick(5)",
                "pick(3)",
                "text()",
                "colour()",
                "Own.values()[pick(3)]",
                "object()",
                "object()")
            .get(kind);
    boolean isCondition = isExpression && random.nextInt(4) == 0;
    String result = isCondition ? "yield flip();" : expressions.oneOf("yield 1;", "yield x$;");
    code(
        scope,
        !isExpression ? "" : isCondition ? "if (" : expressions.oneOf("x$ = (", "y$ = y$ + ("));
    both("switch (" + selector + ") { ");
    boolean arrows = kind > 4 || random.nextBoolean();
    boolean completes = false;
    for (int i = 0; i < labels.size(); i++) {
      Scope inner = isExpression ? scope.without(".*").nested(result) : scope.nested("break;");
      both(labels.get(i) + (arrows ? " -> { " : ": "));
      boolean yields = isExpression && (arrows || i == labels.size() - 1);
      completes = statements(inner, yields);
      code(scope, (yields ? result : "") + (arrows ? " } " : " "));
    }
    both(!isExpression ? "} " : isCondition ? "}) f++; " : "}); ");
    return completes || isExpression;
  }

  private boolean attempt(Scope scope) {
    int resources = Math.max(0, random.nextInt(6) - 3);
    both("try ");
    for (int i = 0; i < resources; i++) {
      both((i == 0 ? "(" : "; ") + "Resource r" + names++ + " = open()");
    }
    both(resources > 0 ? ") " : "");
    boolean completes = block(scope.nested());
    int catches = random.nextInt(3);
    for (int i = 0; i < catches; i++) {
      String types =
          i == 0
              ? expressions.oneOf("IllegalStateException", "ArithmeticException | AssertionError")
              : expressions.oneOf("RuntimeException", "Throwable");
      both("catch (" + types + " t" + names++ + ") ");
      completes |= block(scope.nested());
    }
    if (catches + resources == 0 || random.nextBoolean()) {
      both("finally ");
      completes &= block(scope.nested());
    }
    return completes;
  }

  private boolean closure() {
    boolean isLambda = random.nextBoolean();
    both(isLambda ? "Probe.run(() -> { " : "Probe.run(new Runnable() { public void run() { ");
    body(1, "return;");
    both(isLambda ? "}); " : "} });\n");
    return true;
  }

  private void place(Scope scope) {
    while (random.nextDouble() < places) {
      int id = names++;
      String variable =
          scope.variables().isEmpty()
              ? "0"
              : expressions.oneOf(scope.variables().toArray(String[]::new));
      plain.append("/*@P" + id + " " + variable + "*/ ");
      twin.append("pass(" + id + ", " + variable + "); ");
      if (random.nextInt(4) > 0) {
        return;
      }
    }
  }

  private boolean code(Scope scope, String text) {
    both(text.replace("$", String.valueOf(scope.body())));
    return true;
  }

  private void both(String text) {
    twin.append(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      plain.append(c == ' ' && random.nextDouble() < lineBreaks ? '\n' : c);
    }
  }
}
