package dev.bml.verifier.spec;

import dev.bml.attributes.Type;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.FieldInfo;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An evaluated location. */
public sealed interface Region {
  /** The whole heap. */
  record Everything() implements Region {}

  /**
   * One field. The object is that at which the field is kept, and means nothing for a static one.
   */
  record Cell(FieldInfo field, Term object) implements Region {}

  /** The elements from one index to another, both included; a null end is open. */
  record Slice(Type element, Term array, @Nullable Term from, @Nullable Term to)
      implements Region {}

  /** Every field of an object. */
  record Whole(Value object) implements Region {}

  /** One part of the heap, in every object. */
  record Anywhere(Part part) implements Region {}

  /** The locations in a value of type {@code \locset}. */
  record Members(LocationSets sets, Term set) implements Region {}

  /** The same region over the images of its terms. */
  default Region map(UnaryOperator<Term> f) {
    if (this instanceof Members members) {
      return new Members(members.sets(), members.sets().map(members.set(), f));
    } else if (this instanceof Cell cell) {
      return new Cell(cell.field(), f.apply(cell.object()));
    } else if (this instanceof Slice slice) {
      return new Slice(
          slice.element(),
          f.apply(slice.array()),
          slice.from() == null ? null : f.apply(slice.from()),
          slice.to() == null ? null : f.apply(slice.to()));
    }
    return this instanceof Whole whole
        ? new Whole(new Value(f.apply(whole.object().term()), whole.object().type()))
        : this;
  }

  /** How it reads in a message. */
  default String describe() {
    if (this instanceof Cell cell) {
      return cell.field().isObjectState() ? "the state of a JDK object" : cell.field().name();
    } else if (this instanceof Anywhere anywhere) {
      return anywhere.part() instanceof Part.Field named
          ? new Cell(named.field(), Terms.NULL).describe()
          : "array elements";
    }
    return this instanceof Slice
        ? "array elements"
        : this instanceof Whole
            ? "the fields of an object"
            : this instanceof Members ? "a set of locations" : "anything";
  }
}
