package dev.bml.reproduce.input;

import dev.bml.reproduce.script.InputType;
import java.util.List;

/**
 * A place among the inputs that needs a value.
 *
 * @param nonNull how many levels are non-null: the value, its elements, theirs
 * @param hidden whether it lies in a private field, whose collections may be known to hold no null
 * @param rank its place in a collection whose elements should differ
 */
record Slot(
    String path,
    InputType type,
    int nonNull,
    int depth,
    Ownership ownership,
    boolean hidden,
    int rank) {
  static Slot of(String path, InputType type, int nonNull) {
    return new Slot(path, type, nonNull, 0, Ownership.NONE, false, 0);
  }

  /** A value that goes into this one's. What is not shared has no shared parts either. */
  Slot part(String step, InputType partType, int partNonNull, int partRank) {
    return new Slot(
        path + step,
        partType,
        partNonNull,
        depth + 1,
        new Ownership(ownership.shared(), List.of(), List.of(), false),
        hidden,
        partRank);
  }

  Slot as(String otherPath, InputType otherType) {
    return new Slot(otherPath, otherType, nonNull, depth, ownership, hidden, rank);
  }
}
