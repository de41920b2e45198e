package dev.bml.verifier.alias;

import dev.bml.verifier.pointsto.Thing;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The objects that a value in a clause can be.
 *
 * @param holder whether it can be the object whose clause this is
 * @param any whether it can be any object of its type
 */
record Reached(boolean holder, Set<Thing> things, boolean any) {
  static final Reached NOTHING = new Reached(false, Set.of(), false);
  static final Reached ANYTHING = new Reached(false, Set.of(), true);
  static final Reached HOLDER = new Reached(true, Set.of(), false);

  static Reached of(Set<Thing> things) {
    return new Reached(false, things, false);
  }

  Reached or(Reached other) {
    Set<Thing> both = new LinkedHashSet<>(things);
    both.addAll(other.things);
    return new Reached(holder || other.holder, both, any || other.any);
  }
}
