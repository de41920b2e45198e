package dev.bml.verifier.programs.generator;

import java.util.List;

/**
 * A way in which the JDK runs the program's code, for which the {@code int} expression {@code WORK}
 * stands.
 *
 * @param supertype the clause of a class that has the overrides
 * @param overrides none, if the code is a lambda in the trigger
 */
record Hook(String supertype, String overrides, List<Trigger> triggers) {
  /**
   * A JDK object that holds the hook, and a call that makes it run the hook.
   *
   * @param make an expression, with {@code $} for the object that has the overrides
   * @param fire statements, with {@code $} for what was made
   */
  record Trigger(String type, String make, String fire) {}

  static final List<Hook> OVERRIDES =
      List.of(
          hook(
              "",
              "public String toString() { return \"n\" + WORK; }",
              new Trigger("Object", "$", "String text = \"at \" + $;"),
              new Trigger("Object", "$", "String.valueOf($);"),
              new Trigger("Object", "$", "System.out.println($);"),
              new Trigger("Object", "$", "String.format(\"%s\", $);"),
              new Trigger("Object", "$", "new StringBuilder().append($);"),
              new Trigger("List<Object>", "List.of($)", "$.toString();"),
              new Trigger("Object", "Map.of(1, List.of($))", "String.valueOf($);"),
              new Trigger("Object[]", "new Object[] {$}", "Arrays.toString($);"),
              new Trigger("Object", "new Wrapper($)", "String text = \"at \" + $;"),
              new Trigger("Object", "Optional.of($)", "String text = \"at \" + $;"),
              new Trigger("Object", "new AtomicReference<>($)", "System.out.println($);")),
          hook(
              "",
              "public int hashCode() { return WORK; }",
              new Trigger("Object", "$", "Objects.hashCode($);"),
              new Trigger("Object", "$", "new HashSet<Object>().add($);"),
              new Trigger("Object", "$", "new HashMap<Object, String>().put($, \"a\");"),
              new Trigger("List<Object>", "List.of($)", "$.hashCode();"),
              new Trigger("Object", "new Wrapper($)", "Objects.hash($, 1);"),
              new Trigger("Stream<Object>", "Stream.<Object>of($).distinct()", "$.toList();")),
          hook(
              "",
              "public boolean equals(/*@ nullable @*/ Object other) {"
                  + " return WORK > 0 && other == this; }",
              new Trigger("Object", "$", "Objects.equals($, \"a\");"),
              new Trigger("Object", "$", "List.of(\"a\").contains($);"),
              new Trigger("List<Object>", "List.of($)", "$.equals(List.of(\"a\"));"),
              new Trigger("Optional<Object>", "Optional.of($)", "$.equals(Optional.of(\"a\"));")),
          hook(
              "implements Comparator<String>",
              "public int compare(String a, String b) { return WORK; }",
              new Trigger("Set<String>", "new TreeSet<>($)", "$.add(\"a\");"),
              new Trigger("Comparator<String>", "$.reversed()", "$.compare(\"a\", \"b\");"),
              new Trigger("Comparator<String>", "$", "Collections.max(List.of(\"a\", \"b\"), $);")),
          hook(
              "extends AbstractList<String>",
              "public int size() { return 1; } public String get(int index) { return \"n\" + WORK; }",
              new Trigger("List<String>", "$", "$.contains(\"a\");"),
              new Trigger("Object", "$", "System.out.println($);"),
              new Trigger("Object", "$", "String text = \"at \" + $;"),
              new Trigger("Object", "Optional.of($)", "Objects.hashCode($);"),
              new Trigger("List<String>", "$", "new ArrayList<>($);"),
              new Trigger("List<String>", "Collections.unmodifiableList($)", "$.hashCode();"),
              new Trigger("Iterator<String>", "$.iterator()", "if ($.hasNext()) { $.next(); }")),
          hook(
              "extends LinkedHashMap<String, String>",
              "protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {"
                  + " return WORK < 0; }",
              new Trigger("Map<String, String>", "$", "$.put(\"a\", \"b\");")),
          hook(
              "extends RuntimeException",
              "public String getMessage() { return \"n\" + WORK; }",
              new Trigger("Throwable", "$", "String text = \"failed: \" + $;"),
              new Trigger("Throwable", "$", "new IllegalStateException($);")),
          hook(
              "extends java.io.OutputStream",
              "public void write(int b) { int n = WORK; }",
              new Trigger("java.io.PrintStream", "new java.io.PrintStream($)", "$.println(1);")),
          hook(
              "implements Comparable<Object>",
              "public int compareTo(Object other) { return WORK; }",
              new Trigger("Object", "$", "new TreeSet<Object>().add($);"),
              new Trigger("Object[]", "new Object[] {$, $}", "Arrays.sort($);")),
          hook(
              "implements Iterable<String>",
              "public Iterator<String> iterator() { return List.of(\"n\" + WORK).iterator(); }",
              new Trigger("Iterable<String>", "$", "$.forEach(e -> { });"),
              new Trigger("Iterable<String>", "$", "String.join(\",\", $);")));

  static final Hook LAMBDA =
      hook(
          "",
          "",
          new Trigger("List<String>", "List.of(\"a\")", "$.forEach(e -> { int n = WORK; });"),
          new Trigger("Optional<String>", "Optional.of(\"a\")", "$.map(e -> WORK);"),
          new Trigger(
              "Map<String, Integer>", "new HashMap<>()", "$.computeIfAbsent(\"a\", e -> WORK);"),
          new Trigger("Consumer<String>", "e -> { int n = WORK; }", "List.of(\"a\").forEach($);"),
          new Trigger("Supplier<Integer>", "() -> WORK", "Optional.<Integer>empty().orElseGet($);"),
          new Trigger(
              "Queue<String>",
              "new PriorityQueue<>((a, b) -> WORK)",
              "$.add(\"a\"); $.add(\"b\");"),
          new Trigger("Set<String>", "new TreeSet<>((a, b) -> WORK)", "$.add(\"a\");"),
          new Trigger(
              "Map<String, String>", "new TreeMap<>((a, b) -> WORK)", "$.put(\"a\", \"b\");"),
          new Trigger(
              "Comparator<String>",
              "Comparator.comparingInt(e -> WORK)",
              "$.compare(\"a\", \"b\");"),
          new Trigger("Stream<Integer>", "Stream.of(1).map(e -> WORK)", "$.toList();"),
          new Trigger("IntStream", "IntStream.range(0, 2).filter(e -> WORK > 0)", "$.count();"),
          new Trigger(
              "Iterator<Integer>", "Stream.of(1).map(e -> WORK).iterator()", "$.hasNext();"),
          new Trigger("ThreadLocal<Integer>", "ThreadLocal.withInitial(() -> WORK)", "$.get();"));

  private static Hook hook(String supertype, String overrides, Trigger... triggers) {
    return new Hook(supertype, overrides, List.of(triggers));
  }
}
