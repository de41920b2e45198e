package dev.bml.verifier.programs.generator;

import java.util.List;
import java.util.function.UnaryOperator;

/** The ways by which a reference of any type gets from one place to another. */
final class Routes {
  private static final String IF_PRESENT = " if (v# != null) { REST }";

  /** The reference is put somewhere, and taken out again. */
  static final List<Hop> STORES =
      List.of(
          new Hop("TYPE v# = $; REST"),
          new Hop("TYPE v# = Objects.requireNonNull($); REST"),
          new Hop("TYPE v# = Objects.requireNonNullElse(null, $); REST"),
          new Hop("TYPE v# = Optional.of($).get(); REST"),
          new Hop("TYPE v# = Map.entry(1, $).getValue();" + IF_PRESENT),
          new Hop("TYPE v# = Stream.<TYPE>of($).skip(0).findFirst().orElse(null);" + IF_PRESENT),
          new Hop(
              "TYPE last# = null; for (int i# = 0; i# < 2; i#++) { TYPE v# = last#;"
                  + IF_PRESENT
                  + " last# = $; }"),
          new Hop("TYPE v# = new AtomicReference<>($).get();" + IF_PRESENT),
          new Hop(
              "TYPE v# = Pass#.same($); REST",
              "final class Pass# { static TYPE same(TYPE value) { return value; } }"),
          new Hop(
              "TYPE v# = Pass#.same($); REST",
              "final class Pass# { static <T> T same(T value) { return value; } }"),
          new Hop(
              "Box# box# = new Box#($); TYPE v# = box#.content; REST",
              "final class Box# { TYPE content; Box#(TYPE content) { this.content = content; } }"),
          new Hop(
              "TYPE v# = new Pair#(1, $).value(); REST", "record Pair#(int key, TYPE value) { }"),
          new Hop(
              "Global#.last = $; TYPE v# = Global#.last;" + IF_PRESENT,
              "final class Global# { static /*@ nullable @*/ TYPE last; }"),
          new Hop(
              "List<TYPE> all# = new ArrayList<>(); all#.add($); TYPE v# = all#.get(0);"
                  + IF_PRESENT),
          new Hop("for (TYPE v# : List.<TYPE>of($)) {" + IF_PRESENT + " }"),
          new Hop(
              "Map<String, TYPE> map# = new HashMap<>(); map#.put(\"k\", $);"
                  + " TYPE v# = map#.get(\"k\");"
                  + IF_PRESENT),
          new Hop(
              "try { throw new Thrown#($); } catch (Thrown# e#) { TYPE v# = e#.value; REST }",
              "final class Thrown# extends Exception { final TYPE value;"
                  + " Thrown#(TYPE value) { this.value = value; } }"));

  /** The rest happens in a method that is handed the reference. */
  static final List<Hop> HELPERS =
      List.of(
          new Hop("Util#.apply($);", "final class Util# { static void apply(TYPE v#) { REST } }"),
          new Hop("new Tool#().apply($);", "final class Tool# { void apply(TYPE v#) { REST } }"),
          new Hop("new Tool#().apply($);", "class Tool# { void apply(TYPE v#) { REST } }"),
          new Hop("new Job#($);", "final class Job# { Job#(TYPE v#) { REST } }"),
          new Hop(
              "new Tool#() { }.apply($);",
              "interface Tool# { default void apply(TYPE v#) { REST } }"),
          new Hop(
              "Util#.all($, $);",
              "final class Util# { static void all(TYPE... all) { for (TYPE v# : all) {"
                  + IF_PRESENT
                  + " } } }"),
          new Hop(
              "new Keeper#($).act();",
              "final class Keeper# { private final TYPE v#; Keeper#(TYPE given) { v# = given; }"
                  + " void act() { REST } }"),
          new Hop(
              "Keeper# keeper# = new Keeper#(); keeper#.set($); keeper#.act();",
              "final class Keeper# { private /*@ nullable @*/ TYPE kept;"
                  + " void set(TYPE given) { kept = given; } void act() { TYPE v# = kept;"
                  + IF_PRESENT
                  + " } }"));

  /** The reference is captured by a lambda, or passed to one. */
  static final List<Hop> LAMBDAS =
      List.of(
          new Hop("TYPE v# = $; Runnable task# = () -> { REST }; task#.run();"),
          new Hop("TYPE v# = $; new Runnable() { public void run() { REST } }.run();"),
          new Hop("Consumer<TYPE> action# = v# -> { REST }; action#.accept($);"),
          new Hop("Supplier<TYPE> source# = () -> $; TYPE v# = source#.get();" + IF_PRESENT),
          new Hop("Optional.of($).ifPresent(v# -> { REST });"),
          new Hop("List.<TYPE>of($).forEach(v# -> { REST });"),
          new Hop("Stream.<TYPE>of($).forEach(v# -> { REST });"),
          new Hop(
              "Consumer<TYPE> action# = Util#::apply; action#.accept($);",
              "final class Util# { static void apply(TYPE v#) { REST } }"),
          new Hop(
              "Util#.with($, v# -> { REST });",
              "final class Util# { static <T> void with(T value, Consumer<T> action) {"
                  + " action.accept(value); } }"),
          new Hop(
              "Action# action# = v# -> { REST }; action#.on($);",
              "interface Action# { void on(TYPE value); }"),
          new Hop(
              "new Task#($).body.run();",
              "final class Task# { final Runnable body;"
                  + " Task#(TYPE v#) { body = () -> { REST }; } }"));

  private Routes() {}

  /** Up to so many hops of any kind; short routes are the most common. */
  static String travel(
      Draft draft, int most, String type, String value, UnaryOperator<String> rest) {
    if (most == 0 || draft.chance(55)) {
      return rest.apply(value);
    }
    return draft
        .pick(draft.pick(List.of(STORES, STORES, HELPERS, LAMBDAS)))
        .take(draft, type, value, next -> travel(draft, most - 1, type, next, rest));
  }
}
