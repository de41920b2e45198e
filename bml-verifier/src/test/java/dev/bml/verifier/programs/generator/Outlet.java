package dev.bml.verifier.programs.generator;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A method by which a holder lets out {@code VALUE}: its part, a copy or a view.
 *
 * @param client the hop from the holder to what it has let out
 */
record Outlet(String method, Hop client) {
  private static final String IF_PRESENT = " if (v# != null) { REST }";

  static final List<Outlet> GETTERS =
      List.of(
          new Outlet("TYPE get() { return VALUE; }", new Hop("TYPE v# = $.get(); REST")),
          new Outlet(
              "TYPE get() { TYPE result = VALUE; return result; }",
              new Hop("TYPE v# = $.get(); REST")),
          new Outlet(
              "Optional<TYPE> find() { TYPE result = VALUE; return Optional.of(result); }",
              new Hop("TYPE v# = $.find().orElse(null);" + IF_PRESENT)),
          new Outlet(
              "void export(List<TYPE> out) { out.add(VALUE); }",
              new Hop(
                  "List<TYPE> out# = new ArrayList<>(); $.export(out#); for (TYPE v# : out#) {"
                      + IF_PRESENT
                      + " }")),
          new Outlet(
              "void publish() { Board.shown = VALUE; }",
              new Hop(
                  "$.publish(); TYPE v# = Board.shown;" + IF_PRESENT,
                  "final class Board { static /*@ nullable @*/ TYPE shown; }")));

  static final List<Outlet> LAMBDAS =
      List.of(
          new Outlet(
              "Supplier<TYPE> source() { return () -> VALUE; }",
              new Hop("TYPE v# = $.source().get();" + IF_PRESENT)),
          new Outlet(
              "TYPE get() { return VALUE; }",
              new Hop("Supplier<TYPE> source# = $::get; TYPE v# = source#.get();" + IF_PRESENT)),
          new Outlet(
              "void visit(Consumer<TYPE> visitor) { visitor.accept(VALUE); }",
              new Hop("$.visit(v# -> { REST });")));

  /** Gives the holder this method, and returns the statements of a client that calls it. */
  String open(
      Draft draft, Holder holder, String receiver, BiFunction<Handle, String, String> rest) {
    Handle handle = holder.part().handle();
    String value = "part";
    int choice = draft.below(10);
    if (choice < 3) {
      value = draft.pick(handle.copies()).replace("$", "part");
    } else if (choice < 5 && !handle.frozen().isEmpty()) {
      value = draft.pick(handle.frozen()).replace("$", "part");
      handle = handle.readOnly();
    } else if (choice < 7 && !handle.views().isEmpty()) {
      Handle.View view = draft.pick(handle.views());
      value = view.expression().replace("$", "part");
      handle = view.handle();
    }
    Handle given = handle;
    holder.addMethod(draft, method.replace("TYPE", given.type()).replace("VALUE", value));
    return client.take(draft, given.type(), receiver, variable -> rest.apply(given, variable));
  }
}
