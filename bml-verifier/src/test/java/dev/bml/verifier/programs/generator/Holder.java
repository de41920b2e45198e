package dev.bml.verifier.programs.generator;

import java.util.List;

/**
 * The class {@code Holder}, with a field {@code part}, an invariant about it, and a method {@code
 * use()} that relies on that.
 *
 * @param members those of the class that declares the field
 * @param open whether other classes can read the field
 */
record Holder(Form form, Part part, List<String> members, boolean open) {
  private static final String SUBCLASS = "final class Holder extends Base";

  /** Where the field and the invariant stand. */
  enum Form {
    CLASS,
    RECORD,
    STATIC,
    /** The field is the superclass's. */
    SUBCLASS,
    /** The invariant is an inner class's. */
    OUTER
  }

  static Holder declare(Draft draft, Form form, Part part) {
    boolean open = form == Form.SUBCLASS || (form != Form.RECORD && draft.chance(25));
    String header =
        switch (form) {
          case RECORD -> "record Holder(" + part.type() + " part)";
          case SUBCLASS -> "class Base";
          case CLASS, STATIC, OUTER -> draft.pick("final class Holder", "class Holder");
        };
    Holder holder = new Holder(form, part, draft.declare(header), open);
    if (form != Form.RECORD) {
      holder.members.add(open ? "" : "private /*@ spec_public @*/");
      String value = form == Form.STATIC ? " = " + part.good() : "";
      holder.members.add(holder.modifier() + part.type() + " part" + value + ";");
    }
    String invariant = part.invariantOf("part");
    String reliance =
        "/*@ %sinvariant %s; @*/ %sint use() { return %s; }"
            .formatted(holder.modifier(), invariant, holder.modifier(), part.relianceOn("part"));
    switch (form) {
      case SUBCLASS -> draft.declare(SUBCLASS).add(reliance);
      case OUTER ->
          holder.members.add(
              "final class Inner { /*@ requires %s; @*/ Inner() { } %s }"
                  .formatted(invariant, reliance));
      default -> holder.members.add(reliance);
    }
    return holder;
  }

  String modifier() {
    return form == Form.STATIC ? "static " : "";
  }

  void addMethod(Draft draft, String text, String contract) {
    (form == Form.SUBCLASS ? draft.declare(SUBCLASS) : members)
        .add(contract + " " + modifier() + text);
  }

  /** Adds a method that may take the invariant for granted. */
  void addMethod(Draft draft, String text) {
    String granted = "/*@ requires " + part.invariantOf("part") + "; @*/";
    addMethod(draft, text, form == Form.OUTER ? granted : "");
  }

  /** Adds a constructor that stores this expression, after the given contract. */
  void addConstructor(Draft draft, String contract, String parameters, String value) {
    if (form == Form.SUBCLASS) {
      members.add("Base(" + part.type() + " part) { this.part = part; }");
      addMethod(draft, "%s Holder(%s) { super(%s); }".formatted(contract, parameters, value));
    } else if (form == Form.RECORD) {
      members.add("%s Holder { part = %s; }".formatted(contract, value));
    } else {
      members.add("%s Holder(%s) { this.part = %s; }".formatted(contract, parameters, value));
    }
  }
}
