package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.library.ResultFacts;
import dev.bml.verifier.support.Graphs;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the objects that come from one place. A null that may be an element is a thing as well. */
public final class Thing {
  public final Kind kind;

  /** The class of a {@link Kind#NEW} thing, and else a type that it has. */
  public final Type type;

  /** Where it comes from, if that is an op. */
  public final @Nullable Operation site;

  final Map<String, Slot> slots = new LinkedHashMap<>();

  /** All that it holds, in a slot or otherwise. */
  final Node contents = Node.withNulls();

  /** What flows into each of its slots, since its type does not say which. */
  final Node untyped = Node.withNulls();

  /** The objects whose state it shows, as a view or an iterator does. */
  final Node basis = new Node(Type.ClassType.OBJECT);

  /** The functions and other objects that a library keeps in it, and may call later. */
  final Node kept = new Node(Type.ClassType.OBJECT);

  /** What the library's contract says of it. */
  ResultFacts facts = ResultFacts.NONE;

  /** For a lambda, its code. */
  @Nullable Body body;

  /**
   * For an outside thing, how deep it lies in another; for a supplied null, which operand it is.
   */
  int number;

  /** Whether it has met too many others somewhere, so that the crowd can stand for it. */
  boolean inCrowd;

  boolean isCrowd;

  /** For an array, whether each element is set as it is made. */
  boolean isFilled;

  /** Where things come from. */
  public enum Kind {
    /** A {@code new} in code at hand. */
    NEW,
    LAMBDA,
    /** A result of the JDK. */
    LIBRARY,
    /** What code that is not at hand passes, returns or stores. */
    OUTSIDE,
    /** The exception of one handler. */
    CAUGHT,
    /** A null that an op may pass on, and that its verification can rule out. */
    SUPPLIED_NULL,
    /** A null that a declaration allows. */
    DECLARED_NULL,
    /** A null from code that is not verified here. */
    OUTSIDE_NULL
  }

  /**
   * What a thing holds under one type argument.
   *
   * @param put the part of that which was put in through this very thing
   */
  record Slot(Node held, Node put) {}

  Thing(Kind kind, Type type, @Nullable Operation site) {
    this.kind = kind;
    this.type = type;
    this.site = site;
  }

  boolean isNull() {
    return kind == Kind.SUPPLIED_NULL || kind == Kind.DECLARED_NULL || kind == Kind.OUTSIDE_NULL;
  }

  public boolean inCrowd() {
    return inCrowd;
  }

  /** Whether it stands for any thing in the crowd. */
  public boolean isCrowd() {
    return isCrowd;
  }

  public ResultFacts facts() {
    return facts;
  }

  /** The objects that it holds, keeps or is based on. For a lambda, those that it has captured. */
  public Set<Thing> contents() {
    return contents.objects();
  }

  /** Whether every change through it throws, as it is read-only or a view of things that are. */
  public boolean isUnmodifiable() {
    Set<Thing> ends =
        Graphs.reached(
            List.of(this), thing -> thing.facts.readOnly() ? Set.of() : thing.basis.objects());
    return ends.stream().anyMatch(thing -> thing.facts.readOnly())
        && ends.stream()
            .allMatch(
                thing ->
                    thing.facts.readOnly()
                        || (thing.kind == Kind.LIBRARY && !thing.basis.things.isEmpty()));
  }

  /** The objects in its slots. */
  public Set<Thing> elements() {
    Set<Thing> all = untyped.objects();
    slots.values().forEach(slot -> all.addAll(slot.held().objects()));
    return all;
  }

  /** The things whose state can be seen through these. */
  public static Set<Thing> shownBy(Collection<Thing> things) {
    return Graphs.reached(things, thing -> thing.basis.objects());
  }

  /**
   * The things whose state changes when these are changed.
   *
   * @param throughIterators whether that goes for a thing with a state of its own too, as for
   *     {@code Iterator.remove}
   */
  public static Set<Thing> changedBy(Collection<Thing> things, boolean throughIterators) {
    Set<Thing> changed =
        Graphs.reached(
            things,
            thing ->
                thing.facts.readOnly() || (thing.facts.ownState() && !throughIterators)
                    ? Set.of()
                    : thing.basis.objects());
    changed.removeIf(thing -> thing.facts.readOnly());
    return changed;
  }

  /** Whether one of the others can be the same object. */
  public boolean mayBeAmong(Set<Thing> others) {
    return others.contains(this)
        || (inCrowd && others.stream().anyMatch(other -> isCrowd ? other.inCrowd : other.isCrowd));
  }
}
