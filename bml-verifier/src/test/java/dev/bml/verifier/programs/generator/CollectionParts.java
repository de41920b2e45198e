package dev.bml.verifier.programs.generator;

import java.util.List;

/** The JDK's collections of strings as parts, with their views. */
final class CollectionParts {
  private static final Handle ITERATOR =
      Handle.of("Iterator<String>", "$.hasNext();")
          .keptBy("if ($.hasNext()) { $.next(); }")
          .brokenBy("if ($.hasNext()) { $.next(); $.remove(); }");

  private static final Handle CLEARER = Handle.of("Runnable", "").brokenBy("$.run();");

  private static final Handle ELEMENTS = collection("Collection<String>");

  private static final Handle LIST =
      collection("List<String>")
          .keptBy("$.add(\"b\");", "if ($.size() > 0) { $.set(0, \"b\"); }")
          .brokenBy("if ($.size() > 0) { $.remove(0); }")
          .copiedBy("new ArrayList<>($)", "new LinkedList<>($)")
          .frozenBy("Collections.unmodifiableList($)")
          .viewedAs("$.subList(0, $.size())", ELEMENTS)
          .viewedAs("$.listIterator()", ITERATOR)
          .viewedAs("Collections.synchronizedList($)", ELEMENTS);

  private static final Handle SET =
      collection("Set<String>")
          .keptBy("$.add(\"b\");")
          .copiedBy("new HashSet<>($)")
          .frozenBy("Collections.unmodifiableSet($)");

  private static final Handle DEQUE =
      collection("Deque<String>")
          .keptBy("$.push(\"b\");")
          .brokenBy("$.poll();")
          .copiedBy("new ArrayDeque<>($)")
          .viewedAs("$.descendingIterator()", ITERATOR);

  private static final Handle MAP =
      Handle.of("Map<String, String>", "$.size();")
          .keptBy("$.put(\"b\", \"c\");")
          .brokenBy("$.clear();", "$.remove(\"a\");", "$.computeIfPresent(\"a\", (k, e) -> null);")
          .copiedBy("new HashMap<>($)")
          .frozenBy("Collections.unmodifiableMap($)")
          .viewedAs("$.keySet()", ELEMENTS)
          .viewedAs("$.values()", ELEMENTS)
          .viewedAs("$::clear", CLEARER);

  private CollectionParts() {}

  static Part any(Draft draft) {
    String list = draft.pick("ArrayList", "LinkedList");
    return draft.pick(
        List.of(
            part(LIST, list, "$.size() > 0", "100 / $.size()"),
            part(LIST, list, "!$.isEmpty()", "$.get(0) == null ? 0 : 1"),
            part(SET, "HashSet", "$.size() > 0", "100 / $.size()"),
            part(DEQUE, "ArrayDeque", "!$.isEmpty()", "$.getFirst() == null ? 0 : 1"),
            new Part(
                MAP,
                "new HashMap<>(Map.of(\"a\", \"b\"))",
                "new HashMap<>()",
                "$.size() > 0",
                "100 / $.size()")));
  }

  private static Part part(Handle handle, String made, String invariant, String reliance) {
    return new Part(
        handle,
        "new " + made + "<>(List.of(\"a\"))",
        "new " + made + "<>()",
        invariant,
        "(" + reliance + ")");
  }

  private static Handle collection(String type) {
    return Handle.of(type, "$.size();")
        .brokenBy("$.clear();", "$.remove(\"a\");", "$.removeIf(e -> true);")
        .viewedAs("$.iterator()", ITERATOR)
        .viewedAs("$::clear", CLEARER);
  }
}
