package dev.bml.verifier.programs.generator;

import java.util.ArrayList;
import java.util.List;

/**
 * What code can do with a reference to a part, or to a view of one.
 *
 * @param read a statement that changes nothing
 * @param keeps statements that write, but are meant to keep the holder's invariant
 * @param breaks statements that are meant to break it
 * @param copies expressions for a copy that can be changed; it may be shallow
 * @param frozen expressions for an unmodifiable copy or view
 * @param views other references through which the same state is reached
 */
record Handle(
    String type,
    String read,
    List<String> keeps,
    List<String> breaks,
    List<String> copies,
    List<String> frozen,
    List<View> views) {

  /** The holder's invariant implies the guard, under which the expression does not throw. */
  record View(String guard, String expression, Handle handle) {}

  static Handle of(String type, String read) {
    return new Handle(type, read, List.of(), List.of(), List.of(), List.of(), List.of());
  }

  Handle keptBy(String... more) {
    return new Handle(type, read, plus(keeps, more), breaks, copies, frozen, views);
  }

  Handle brokenBy(String... more) {
    return new Handle(type, read, keeps, plus(breaks, more), copies, frozen, views);
  }

  Handle copiedBy(String... more) {
    return new Handle(type, read, keeps, breaks, plus(copies, more), frozen, views);
  }

  Handle frozenBy(String... more) {
    return new Handle(type, read, keeps, breaks, copies, plus(frozen, more), views);
  }

  Handle viewedAs(String expression, Handle handle) {
    return viewedAs("", expression, handle);
  }

  Handle viewedAs(String guard, String expression, Handle handle) {
    List<View> more = new ArrayList<>(views);
    more.add(new View(guard, expression, handle));
    return new Handle(type, read, keeps, breaks, copies, frozen, List.copyOf(more));
  }

  /** What is left of an unmodifiable view: its elements can still be changed. */
  Handle readOnly() {
    return new Handle(
        type,
        read,
        List.of(),
        List.of(),
        copies,
        frozen,
        views.stream().filter(view -> view.expression().startsWith("$.get(")).toList());
  }

  private static List<String> plus(List<String> some, String... more) {
    List<String> all = new ArrayList<>(some);
    all.addAll(List.of(more));
    return List.copyOf(all);
  }
}
