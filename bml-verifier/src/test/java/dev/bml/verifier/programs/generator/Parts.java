package dev.bml.verifier.programs.generator;

import java.util.List;
import java.util.function.Supplier;

/** Draws a part: a plain one, or one inside an array, a list or an object. */
final class Parts {
  private final Draft draft;

  Parts(Draft draft) {
    this.draft = draft;
  }

  Part any() {
    return draft.pick(List.<Supplier<Part>>of(this::array, this::collection, this::object)).get();
  }

  Part array() {
    return draft.chance(25) ? inArray(element()) : PlainParts.array(draft);
  }

  Part collection() {
    return draft.chance(20) ? inList(element()) : CollectionParts.any(draft);
  }

  Part object() {
    if (draft.chance(55)) {
      return PlainParts.object(draft);
    }
    return inObject(draft.chance(30) ? CollectionParts.any(draft) : element());
  }

  /** For families that are not about parts: most often a number or a string. */
  Part state() {
    return draft.chance(70) ? PlainParts.scalar(draft) : any();
  }

  private Part element() {
    return draft.chance(60) ? PlainParts.cell(draft) : PlainParts.numbers(draft);
  }

  private static Part inArray(Part inner) {
    String type = inner.type() + "[]";
    Handle handle =
        Handle.of(type, "int length = $.length;")
            .keptBy("if ($.length > 0) { $[0] = " + inner.good() + "; }")
            .brokenBy("if ($.length > 0) { $[0] = " + inner.bad() + "; }")
            .copiedBy("$.clone()")
            .viewedAs("$.length > 0", "$[0]", inner.handle());
    return new Part(
        handle,
        "new " + type + " {" + inner.good() + "}",
        "new " + type + " {" + inner.bad() + "}",
        "$.length == 1 && $[0] != null && " + inner.invariantOf("$[0]"),
        inner.relianceOn("$[0]"));
  }

  private static Part inList(Part inner) {
    Handle handle =
        Handle.of("List<" + inner.type() + ">", "$.size();")
            .keptBy("$.add(" + inner.good() + ");")
            .brokenBy("$.clear();", "$.add(0, " + inner.bad() + ");")
            .copiedBy("new ArrayList<>($)")
            .frozenBy("Collections.unmodifiableList($)")
            .viewedAs("$.size() > 0", "$.get(0)", inner.handle());
    return new Part(
        handle,
        "new ArrayList<>(List.<" + inner.type() + ">of(" + inner.good() + "))",
        "new ArrayList<>()",
        "$.size() > 0 && $.get(0) != null && " + inner.invariantOf("$.get(0)"),
        inner.relianceOn("$.get(0)"));
  }

  private Part inObject(Part inner) {
    draft.define(
        "final class Link { TYPE next; Link(TYPE next) { this.next = next; } }"
            .replace("TYPE", inner.type()));
    String copy = draft.pick(inner.handle().copies()).replace("$", "$.next");
    Handle handle =
        Handle.of("Link", inner.handle().read().replace("$", "$.next"))
            .keptBy("$.next = " + inner.good() + ";")
            .brokenBy("$.next = " + inner.bad() + ";")
            .copiedBy("new Link($.next)", "new Link(" + copy + ")")
            .viewedAs("$.next", inner.handle());
    return new Part(
        handle,
        "new Link(" + inner.good() + ")",
        "new Link(" + inner.bad() + ")",
        inner.invariantOf("$.next"),
        inner.relianceOn("$.next"));
  }
}
