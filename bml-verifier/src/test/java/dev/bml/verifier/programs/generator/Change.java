package dev.bml.verifier.programs.generator;

import java.util.List;

/** What code does with a reference that it has got hold of, and by which route. */
final class Change {
  private final Draft draft;
  private final List<Hop> through;

  /** The route has one of these hops, if there are any. */
  Change(Draft draft, List<Hop> through) {
    this.draft = draft;
    this.through = through;
  }

  String of(Handle handle, String variable) {
    String type = handle.type();
    if (through.isEmpty()) {
      return Routes.travel(draft, 2, type, variable, last -> atTheEnd(handle, last));
    }
    return Routes.travel(
        draft,
        1,
        type,
        variable,
        next -> draft.pick(through).take(draft, type, next, last -> atTheEnd(handle, last)));
  }

  /** A write that undoes some of the harmful ones. */
  String mend(Handle handle, String variable) {
    return handle.keeps().isEmpty() ? "" : draft.pick(handle.keeps()).replace("$", variable);
  }

  private String atTheEnd(Handle handle, String variable) {
    if (!handle.views().isEmpty() && draft.chance(35)) {
      Handle.View view = draft.pick(handle.views());
      String code = "TYPE v# = " + view.expression() + "; if (v# != null) { REST }";
      return new Hop(view.guard().isEmpty() ? code : "if (" + view.guard() + ") { " + code + " }")
          .take(draft, view.handle().type(), variable, next -> atTheEnd(view.handle(), next));
    }
    int choice = draft.below(10);
    if (choice == 0 && !handle.breaks().isEmpty()) {
      return draft.pick(handle.breaks()).replace("$", variable) + " " + mend(handle, variable);
    }
    List<String> statements =
        choice < 5 ? handle.breaks() : choice < 8 ? handle.keeps() : List.of();
    return (statements.isEmpty() ? handle.read() : draft.pick(statements)).replace("$", variable);
  }
}
