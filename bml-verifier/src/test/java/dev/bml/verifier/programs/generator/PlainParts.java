package dev.bml.verifier.programs.generator;

import java.util.List;

/** Numbers, strings, arrays of them, and objects that hold one. */
final class PlainParts {
  private static final Handle SETTER =
      Handle.of("IntConsumer", "").keptBy("$.accept(1);").brokenBy("$.accept(0);");

  private static final Handle NUMBERS =
      Handle.of("int[]", "int length = $.length;")
          .keptBy("if ($.length > 0) { $[0] = 1; }", "Arrays.fill($, 1);")
          .brokenBy(
              "if ($.length > 0) { $[0] = 0; }",
              "Arrays.fill($, 0);",
              "for (int i = 0; i < $.length; i++) { $[i] = 0; }",
              "if ($.length > 0) { System.arraycopy(new int[1], 0, $, 0, 1); }")
          .copiedBy("$.clone()", "Arrays.copyOf($, $.length)");

  private static final Part WORDS =
      new Part(
          Handle.of("String[]", "int length = $.length;")
              .keptBy("if ($.length > 0) { $[0] = \"b\"; }")
              .brokenBy("if ($.length > 0) { $[0] = \"\"; }", "Arrays.fill($, \"\");")
              .copiedBy("$.clone()")
              .viewedAs(
                  "Arrays.asList($)",
                  Handle.of("List<String>", "$.size();")
                      .keptBy("if ($.size() > 0) { $.set(0, \"b\"); }")
                      .brokenBy(
                          "if ($.size() > 0) { $.set(0, \"\"); }", "$.replaceAll(e -> \"\");")),
          "new String[] {\"a\"}",
          "new String[] {\"\"}",
          "$.length == 1 && $[0] != null && $[0].length() > 0",
          "(int) $[0].charAt(0)");

  private static final Part TEXT =
      new Part(
          Handle.of("StringBuilder", "$.length();")
              .keptBy("$.append('b');")
              .brokenBy("$.setLength(0);", "$.delete(0, $.length());")
              .copiedBy("new StringBuilder($.toString())"),
          "new StringBuilder(\"a\")",
          "new StringBuilder()",
          "$.length() > 0",
          "(int) $.charAt(0)");

  private static final Part COUNTER =
      new Part(
          Handle.of("AtomicInteger", "$.get();")
              .keptBy("$.set(2);")
              .brokenBy("$.set(0);", "$.getAndSet(0);")
              .copiedBy("new AtomicInteger($.get())")
              .viewedAs("$::set", SETTER),
          "new AtomicInteger(1)",
          "new AtomicInteger(0)",
          "$.get() > 0",
          "100 / $.get()");

  private PlainParts() {}

  static Part scalar(Draft draft) {
    return draft.pick(
        List.of(
            new Part(Handle.of("int", ""), "1", "0", "$ > 0", "100 / $"),
            new Part(Handle.of("int", ""), "2", "3", "0 <= $ && $ < 3", "(int) \"abc\".charAt($)"),
            new Part(
                Handle.of("String", ""), "\"a\"", "\"\"", "$.length() > 0", "(int) $.charAt(0)"),
            new Part(
                Handle.of("Object", ""),
                "\"a\"",
                "new Object()",
                "$ instanceof String",
                "((String) $).length()")));
  }

  static Part array(Draft draft) {
    return draft.chance(75) ? numbers(draft) : WORDS;
  }

  static Part numbers(Draft draft) {
    String invariant =
        draft.pick(
            "$.length > 0 && $[0] > 0",
            "$.length == 2 && $[0] > 0 && $[1] > 0",
            "$.length > 0 && (\\forall int k; 0 <= k && k < $.length; $[k] > 0)");
    return new Part(NUMBERS, "new int[] {1, 2}", "new int[2]", invariant, "100 / $[0]");
  }

  static Part object(Draft draft) {
    return draft.chance(70) ? cell(draft) : draft.pick(List.of(TEXT, COUNTER));
  }

  static Part cell(Draft draft) {
    boolean hidden = draft.chance(35);
    List<String> cell = draft.declare(draft.pick("final class Cell", "class Cell"));
    cell.add(hidden ? "private /*@ spec_public @*/ int value;" : "int value;");
    cell.add("Cell(int value) { this.value = value; }");
    String value = hidden ? "$.value()" : "$.value";
    Handle handle =
        Handle.of("Cell", "int seen = " + value + ";").copiedBy("new Cell(" + value + ")");
    if (hidden) {
      cell.add("/*@ ensures \\result == value; @*/ /*@ pure @*/ int value() { return value; }");
    } else {
      handle = handle.keptBy("$.value = 2;").brokenBy("$.value = 0;");
    }
    if (hidden || draft.chance(50)) {
      cell.add(draft.pick("", "/*@ assignable value; ensures value == to; @*/"));
      cell.add("void set(int to) { value = to; }");
      handle = handle.keptBy("$.set(2);").brokenBy("$.set(0);").viewedAs("$::set", SETTER);
    }
    return new Part(handle, "new Cell(1)", "new Cell(0)", value + " > 0", "100 / " + value);
  }
}
