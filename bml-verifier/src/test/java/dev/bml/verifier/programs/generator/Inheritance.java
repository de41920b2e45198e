package dev.bml.verifier.programs.generator;

import java.util.List;

/**
 * A subclass has an invariant. Its superclass may run an override before the subclass is set up, or
 * change a field that the invariant reads.
 */
final class Inheritance {
  /** Ways for {@code $}, an object that is being built, to have its {@code hook()} called. */
  private static final List<Hop> CALLS =
      List.of(
          new Hop("$.hook();"),
          new Hop("Base v# = $; v#.hook();"),
          new Hop("IntSupplier source# = $::hook; source#.getAsInt();"),
          new Hop(
              "Registry.last = $; Registry.notifyLast();",
              "final class Registry { static /*@ nullable @*/ Base last;"
                  + " static void notifyLast() { if (last != null) { last.hook(); } } }"),
          new Hop("String text# = \"made \" + $;"),
          new Hop("System.out.println($);"),
          new Hop("String.valueOf(Optional.of($));"),
          new Hop("List.of($).toString();"));

  private final Draft draft;
  private final boolean aboutConstruction;
  private final Part part;
  private final List<String> base;
  private final List<String> sub;

  Inheritance(Draft draft) {
    this.draft = draft;
    aboutConstruction = draft.chance(55);
    Parts parts = new Parts(draft);
    part = aboutConstruction || draft.chance(35) ? parts.state() : parts.any();
    base = draft.declare(draft.pick("class Base", "abstract class Base"));
    boolean deep = draft.chance(30);
    if (deep) {
      draft.declare("class Middle extends Base");
    }
    sub = draft.declare("final class Sub extends " + (deep ? "Middle" : "Base"));
  }

  String write() {
    sub.add("/*@ invariant " + part.invariantOf("part") + "; @*/");
    sub.add("int use() { return " + part.relianceOn("part") + "; }");
    String then = aboutConstruction ? construction() : inheritedField();
    return "Sub sub = new Sub(); " + then + " sub.use();";
  }

  private String construction() {
    addHook();
    String call = callOfHook();
    String field = part.type() + " part";
    String set = "part = " + part.good() + ";";
    int when = draft.below(8);
    switch (when) {
      case 0 -> base.add("Base() { " + call + " }");
      case 1, 2 -> base.add("Base() { start(); } private void start() { " + call + " }");
      case 3 -> base.add("final int first = start(); final int start() { " + call + " return 1; }");
      case 4, 5 -> base.add("void start() { " + call + " }");
      case 6 -> sub.add("Sub() { " + call + " " + set + " }");
      default -> sub.add("Sub() { " + set + " " + call + " }");
    }
    if (when >= 6) {
      sub.add(0, field + ";");
    } else {
      sub.add(0, draft.pick(field + " = " + part.good() + ";", field + "; Sub() { " + set + " }"));
    }
    return when == 4 || when == 5 ? "sub.start();" : "";
  }

  private void addHook() {
    base.add("int hook() { return 1; }");
    String reliance = part.relianceOn("part");
    if (draft.chance(85)) {
      sub.add("int hook() { return " + draft.pick(reliance, reliance, "use()", "2") + "; }");
    }
  }

  private String callOfHook() {
    Hop call = draft.pick(CALLS);
    if (!(call.code() + call.helper()).contains("hook")) {
      draft.pick(List.of(base, sub)).add("public String toString() { return \"n\" + hook(); }");
    }
    return Routes.travel(
        draft, 1, "Base", "this", last -> call.take(draft, "Base", last, unused -> ""));
  }

  /** The superclass knows nothing of the invariant. */
  private String inheritedField() {
    base.add(part.type() + " part = " + part.good() + ";");
    sub.add("Sub() { part = " + part.good() + "; }");
    Handle handle = part.handle();
    if (!handle.breaks().isEmpty() && draft.chance(80)) {
      return changeInPlace(handle);
    }
    String mend = "$.part = " + part.good() + ";";
    String write = draft.pick(mend, "$.part = " + part.bad() + ";");
    if (draft.chance(25)) {
      addHook();
      write = "%s try { $.hook(); } finally { %s }".formatted(write, mend);
    }
    String statements = draft.chance(35) ? write : inMethod(write.replace("$", "this"));
    return Routes.travel(draft, 1, "Base", "sub", last -> statements.replace("$", last));
  }

  /** The superclass changes the part itself, lets it out, or hands it to a method to override. */
  private String changeInPlace(Handle handle) {
    Change change = new Change(draft, List.of());
    String type = handle.type();
    return switch (draft.below(3)) {
      case 0 -> "Base base = sub; " + inMethod(change.of(handle, "part")).replace("$", "base");
      case 1 -> {
        String copy = draft.pick(handle.copies()).replace("$", "part");
        base.add("%s get() { return %s; }".formatted(type, draft.pick("part", "part", copy)));
        sub.add(
            draft.pick("", "%s get() { return %s; }".formatted(type, draft.pick("part", copy))));
        yield "Base base = sub; %s got = base.get(); %s".formatted(type, change.of(handle, "got"));
      }
      default -> {
        base.add("void adjust(%s given) { } final void update() { adjust(part); }".formatted(type));
        sub.add("void adjust(%s given) { %s }".formatted(type, change.of(handle, "given")));
        yield "sub.update();";
      }
    };
  }

  private String inMethod(String body) {
    base.add("void reset() { " + body + " }");
    String mend = "part = " + part.good() + ";";
    sub.add(
        draft.pick(
            "",
            "",
            "void reset() { " + mend + " }",
            "void reset() { super.reset(); }",
            "void reset() { try { super.reset(); } finally { " + mend + " } }"));
    return draft.pick("$.reset();", "$.reset();", "Runnable again = $::reset; again.run();");
  }
}
