package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A place that references flow through, with the things that have reached it. */
final class Node {
  private static final int MAX_SEARCHED = 40;
  private static final int MAX_OBJECTS = 24;

  /** Only things that can have this type get in. */
  final Type type;

  final List<Thing> things = new ArrayList<>(0);
  final List<Node> successors = new ArrayList<>(0);
  final List<Consumer<Thing>> watchers = new ArrayList<>(0);

  /** How many of the things the watchers have seen. */
  int shown;

  boolean takesNulls;

  /** How many more objects it tells apart. */
  int room = MAX_OBJECTS;

  /** How many supplied nulls have come. */
  int supplied;

  private @Nullable Thing moreNulls;
  private @Nullable Set<Thing> index;

  Node(Type type) {
    this.type = type;
  }

  static Node withNulls() {
    Node node = new Node(Type.ClassType.OBJECT);
    node.takesNulls = true;
    return node;
  }

  /** Says whether the thing is new here. */
  boolean add(Thing thing) {
    if (index == null && things.size() > MAX_SEARCHED) {
      index = new HashSet<>(things);
    }
    return (index == null ? !things.contains(thing) : index.add(thing)) && things.add(thing);
  }

  /** The null that stands for this one, and for all others that the node has no room for. */
  Thing moreNulls(Thing merged) {
    if (moreNulls == null) {
      moreNulls = new Thing(Thing.Kind.SUPPLIED_NULL, Type.ClassType.OBJECT, null);
    }
    moreNulls.untyped.add(merged);
    return moreNulls;
  }

  boolean has(Thing thing) {
    return index == null ? things.contains(thing) : index.contains(thing);
  }

  Set<Thing> objects() {
    Set<Thing> objects = new LinkedHashSet<>();
    for (Thing thing : things) {
      if (!thing.isNull()) {
        objects.add(thing);
      }
    }
    return objects;
  }

  Stream<Thing> nulls() {
    return things.stream().filter(Thing::isNull);
  }
}
