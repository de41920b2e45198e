package dev.bml.verifier.programs.generator;

import java.util.List;

/** A string that may be null is put into a collection, which travels, and reaches a lambda. */
final class Nulls {
  private static final List<Hop> PRESENT =
      List.of(
          new Hop("String v# = \"b\"; REST"),
          new Hop("String v# = String.valueOf(1); REST"),
          new Hop("String v# = new HashMap<String, String>().getOrDefault(\"k\", \"b\"); REST"));

  private static final List<Hop> ABSENT =
      List.of(
          new Hop("String v# = null; REST"),
          new Hop("String v# = new HashMap<String, String>().get(\"k\"); REST"),
          new Hop("String v# = new ArrayDeque<String>().poll(); REST"),
          new Hop("String v# = Optional.<String>empty().orElse(null); REST"),
          new Hop("String[] slots# = new String[1]; String v# = slots#[0]; REST"),
          new Hop(
              "String v# = Names#.nickname(\"\"); REST",
              "final class Names# { static /*@ nullable @*/ String nickname(String name) {"
                  + " return name.isEmpty() ? null : name; } }"));

  private static final List<Hop> LISTS =
      List.of(
          new Hop("TYPE v# = new ArrayList<>(); v#.add(\"a\"); v#.add($); REST"),
          new Hop("TYPE v# = new LinkedList<>(); v#.add(\"a\"); v#.add(0, $); REST"),
          new Hop("TYPE v# = new ArrayList<>(); v#.add(\"a\"); if ($ != null) { v#.add($); } REST"),
          new Hop("TYPE v# = new ArrayList<>(List.of(\"a\", \"b\")); v#.set(0, $); REST"),
          new Hop("TYPE v# = new ArrayList<>(Arrays.asList(\"a\", $)); REST"),
          new Hop("TYPE v# = new ArrayList<>(Collections.nCopies(2, $)); REST"),
          new Hop("TYPE v# = new ArrayList<>(List.of(\"a\")); v#.replaceAll(old -> $); REST"),
          new Hop(
              "Map<String, String> book# = new HashMap<>(); book#.put(\"k\", $);"
                  + " TYPE v# = new ArrayList<>(book#.values()); REST"),
          new Hop("TYPE v# = new ArrayList<>(Stream.of(\"a\").map(old -> $).toList()); REST"));

  private static final List<Hop> REWORKINGS =
      List.of(
          new Hop("TYPE v# = new ArrayList<>($); REST"),
          new Hop("TYPE v# = new ArrayList<>(); v#.addAll($); REST"),
          new Hop("TYPE v# = $.subList(0, $.size()); REST"),
          new Hop("TYPE v# = $; v#.removeIf(Objects::isNull); REST"));

  /** What a stream does first. Some of these let no null through, and one makes nulls. */
  private static final List<String> STAGES =
      List.of(
          "",
          "",
          ".distinct()",
          ".limit(5)",
          ".map(s -> s)",
          ".filter(Objects::nonNull)",
          ".filter(s -> s != null)",
          ".map(s -> s == null ? \"\" : s)",
          ".map(new HashMap<String, String>()::get)");

  /**
   * {@code TEST} is a predicate on strings, and {@code BODY} the same on the variable {@code e}.
   */
  private static final List<String> SINKS =
      List.of(
          "$.forEach(e -> { boolean empty = BODY; });",
          "$.removeIf(TEST);",
          "$.replaceAll(e -> BODY ? \"x\" : \"y\");",
          "$.sort(Comparator.comparing((String e) -> BODY));",
          "$.iterator().forEachRemaining(e -> { boolean empty = BODY; });",
          "Predicate<String> test = TEST; for (String each : $) { test.test(each); }",
          "STREAM.anyMatch(TEST);",
          "STREAM.filter(TEST).count();",
          "STREAM.map(e -> BODY).toList();",
          "STREAM.collect(Collectors.partitioningBy(TEST));");

  private static final String LIST = "List<String>";

  private final Draft draft;

  Nulls(Draft draft) {
    this.draft = draft;
  }

  String write() {
    return draft
        .pick(draft.chance(55) ? ABSENT : PRESENT)
        .take(draft, "String", "", name -> draft.pick(LISTS).take(draft, LIST, name, this::onward));
  }

  private String onward(String list) {
    return draft.chance(30)
        ? draft.pick(REWORKINGS).take(draft, LIST, list, this::route)
        : route(list);
  }

  private String route(String list) {
    return Routes.travel(draft, 2, LIST, list, this::sink);
  }

  private String sink(String list) {
    String method = "static boolean blank(%s String text) { return %s; }";
    String body = "Checks.blank(e)";
    String reference = "Checks::blank";
    List<String> checks = draft.declare("final class Checks");
    switch (draft.below(6)) {
      case 0 -> checks.add(method.formatted("", "text.isEmpty()"));
      case 1 -> checks.add(method.formatted("/*@ nullable @*/", "text == null || text.isEmpty()"));
      case 2 -> {
        checks.add("static String last = \"\";");
        body = "(Checks.last = e) == \"\"";
        reference = "e -> " + body;
      }
      case 3 -> {
        body = "(e == null || e.isEmpty())";
        reference = "e -> " + body;
      }
      default -> {
        body = "e.isEmpty()";
        reference = "String::isEmpty";
      }
    }
    return draft
        .pick(SINKS)
        .replace("STREAM", "$.stream()" + draft.pick(STAGES))
        .replace("TEST", draft.pick(reference, "e -> " + body))
        .replace("BODY", body)
        .replace("$", list);
  }
}
