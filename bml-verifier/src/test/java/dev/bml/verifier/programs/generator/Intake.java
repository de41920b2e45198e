package dev.bml.verifier.programs.generator;

import dev.bml.verifier.programs.generator.Holder.Form;

/** How a holder comes by its part: it makes one, or is given one that it keeps, copies or wraps. */
final class Intake {
  /** The variable in which the client has the part that it gives. */
  static final String ORIGINAL = "mine";

  private final Draft draft;
  private final Holder holder;
  private final Part part;

  Intake(Draft draft, Holder holder) {
    this.draft = draft;
    this.holder = holder;
    this.part = holder.part();
  }

  /** Statements that make a holder, with {@code $} for its variable. */
  String ofItsOwn() {
    if (holder.form() == Form.STATIC) {
      return "";
    }
    holder.addConstructor(draft, "", "", part.good());
    return "Holder $ = new Holder();";
  }

  /** The same for a holder that stores this expression of the client's part. */
  String given(String stored, boolean byConstructor) {
    String contract = "/*@ requires " + part.invariantOf("part") + "; @*/";
    String parameter = part.type() + " part";
    String value = stored.replace("$", "part");
    if (holder.form() == Form.STATIC) {
      holder.addMethod(
          draft, "void set(%s) { Holder.part = %s; }".formatted(parameter, value), contract);
      return "Holder.set(mine);";
    } else if (!byConstructor) {
      holder.addMethod(
          draft, "void set(%s) { this.part = %s; }".formatted(parameter, value), contract);
      return ofItsOwn() + " $.set(mine);";
    }
    holder.addConstructor(draft, contract, parameter, value);
    return switch (draft.below(6)) {
      case 0 -> {
        draft.define(
            "final class Factory { %s static Holder make(%s) { return new Holder(part); } }"
                .formatted(contract, parameter));
        yield "Holder $ = Factory.make(mine);";
      }
      case 1 -> {
        draft.define(
            ("final class Builder { final %s; Builder(%1$s) { this.part = part; }"
                    + " %s Holder build() { return new Holder(part); } }")
                .formatted(parameter, contract));
        yield "Holder $ = new Builder(mine).build();";
      }
      default -> "Holder $ = new Holder(mine);";
    };
  }
}
