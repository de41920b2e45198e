package dev.bml.verifier.programs.generator;

import dev.bml.verifier.programs.generator.Holder.Form;
import java.util.List;

/** A holder gets a part, some code reaches that part or a copy, and then the holder is used. */
final class Sharing {
  private final Draft draft;
  private final Family family;
  private final Holder holder;
  private final Change change;

  Sharing(Draft draft, Family family) {
    this.draft = draft;
    this.family = family;
    Parts parts = new Parts(draft);
    Part part =
        switch (family) {
          case ARRAYS -> parts.array();
          case COLLECTIONS -> parts.collection();
          case OBJECTS -> parts.object();
          default -> parts.any();
        };
    holder = Holder.declare(draft, form(), part);
    change =
        new Change(
            draft,
            switch (family) {
              case HELPERS -> Routes.HELPERS;
              case LAMBDAS -> Routes.LAMBDAS;
              default -> List.of();
            });
  }

  private Form form() {
    Form form = draft.chance(50) ? Form.CLASS : draft.pick(List.of(Form.values()));
    return form == Form.STATIC && family == Family.CONSTRUCTORS ? Form.CLASS : form;
  }

  String write() {
    boolean constructed = family == Family.CONSTRUCTORS || holder.form() == Form.RECORD;
    if (constructed || draft.chance(family == Family.GETTERS ? 15 : 40)) {
      return withGivenPart(constructed || draft.chance(60));
    }
    String make = new Intake(draft, holder).ofItsOwn();
    return story(make.replace("$", "holder"), through("holder"));
  }

  private String withGivenPart(boolean byConstructor) {
    Handle handle = holder.part().handle();
    boolean byOriginal =
        family == Family.CONSTRUCTORS || (family != Family.GETTERS && draft.chance(65));
    boolean frozen = byOriginal && !handle.frozen().isEmpty() && draft.chance(25);
    String stored =
        frozen ? draft.pick(handle.frozen()) : draft.chance(40) ? draft.pick(handle.copies()) : "$";
    String make = new Intake(draft, holder).given(stored, byConstructor);
    String original =
        "%s %s = %s; ".formatted(handle.type(), Intake.ORIGINAL, holder.part().good());
    String first = make.replace("$", "holder");
    if (!byOriginal) {
      return original + story(first, through("holder"));
    } else if (!frozen && holder.form() != Form.STATIC && draft.chance(20)) {
      return original + story(first + " " + make.replace("$", "twin"), through("twin"));
    }
    if (draft.chance(family == Family.LAMBDAS ? 40 : 10)) {
      String task = "Runnable early = () -> { " + change.of(handle, Intake.ORIGINAL) + " }; ";
      return original + task + story(first, "early.run();");
    }
    return original + story(first, touch(handle, Intake.ORIGINAL));
  }

  /** Statements that reach the part through a holder. */
  private String through(String variable) {
    String receiver = holder.form() == Form.STATIC ? "Holder" : variable;
    Handle handle = holder.part().handle();
    int choice = family == Family.GETTERS ? 9 : draft.below(10);
    if (choice < 3) {
      holder.addMethod(draft, "void update() { " + change.of(handle, "part") + " }");
      return receiver + ".update();";
    } else if (choice < (family == Family.LAMBDAS ? 5 : 4)) {
      holder.addMethod(
          draft, "Runnable updater() { return () -> { " + change.of(handle, "part") + " }; }");
      return receiver + ".updater().run();";
    } else if (choice < 7 && holder.open()) {
      return touch(handle, receiver + ".part");
    }
    boolean byLambda = family != Family.GETTERS && draft.chance(family == Family.LAMBDAS ? 60 : 20);
    return draft
        .pick(byLambda ? Outlet.LAMBDAS : Outlet.GETTERS)
        .open(draft, holder, receiver, this::touch);
  }

  /**
   * A client's change. It may be left to a method that also uses the holder, and then mends the
   * part, so that nothing shows once that method has returned.
   */
  private String touch(Handle handle, String variable) {
    if (holder.form() == Form.OUTER || !draft.chance(family == Family.HELPERS ? 35 : 15)) {
      return change.of(handle, variable);
    }
    boolean isStatic = holder.form() == Form.STATIC;
    String receiver = isStatic ? "Holder" : "holder";
    String mend = change.mend(handle, "other");
    if (draft.chance(50)) {
      holder.addMethod(
          draft,
          "void absorb(%s other) { %s int share = %s; %s }"
              .formatted(
                  handle.type(),
                  change.of(handle, "other"),
                  holder.part().relianceOn("part"),
                  mend));
      return receiver + ".absorb(" + variable + ");";
    }
    draft.define(
        "final class Both { static void apply(%s other%s) { %s %s.use(); %s } }"
            .formatted(
                handle.type(),
                isStatic ? "" : ", Holder holder",
                change.of(handle, "other"),
                receiver,
                mend));
    return "Both.apply(" + variable + (isStatic ? ");" : ", holder);");
  }

  /** The checks see an invariant only in its own object's methods, so the holder is used last. */
  private String story(String make, String touch) {
    String use =
        switch (holder.form()) {
          case STATIC -> "Holder.use();";
          case OUTER -> "inner.use();";
          default ->
              draft.chance(75)
                  ? "holder.use();"
                  : Routes.travel(draft, 1, "Holder", "holder", last -> last + ".use();");
        };
    String inner = holder.form() == Form.OUTER ? "Holder.Inner inner = holder.new Inner();" : "";
    return String.join(" ", make, inner, touch, use);
  }
}
