package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets things flow from node to node until nothing changes. This is Andersen's analysis, with one
 * node for each field.
 */
final class Graph {
  /** The slot of an array. */
  static final String ELEMENTS = "[]";

  /** The slot for the nulls that are stored into an array, which a view of it shows. */
  static final String STORED = "stored";

  /** The slot for the arguments of call-backs whose type is no variable. */
  static final String UNTYPED = "?";

  /** Outside things lie within each other no deeper than this. */
  private static final int MAX_DEPTH = 2;

  private static final int MAX_NULLS = 4;

  /** What is given to code that is not at hand. */
  final Node outside = new Node(Type.ClassType.OBJECT);

  final Thing outsideNull = new Thing(Thing.Kind.OUTSIDE_NULL, Type.ClassType.OBJECT, null);
  final Thing declaredNull = new Thing(Thing.Kind.DECLARED_NULL, Type.ClassType.OBJECT, null);

  /**
   * The null that an array has from the start, or that a library writes into it. Whoever passes its
   * elements on answers for it.
   */
  final Thing blank = new Thing(Thing.Kind.OUTSIDE_NULL, Type.ClassType.OBJECT, null);

  /** What is thrown anywhere. */
  final Node thrown = new Node(Type.ClassType.OBJECT);

  final List<Thing> things = new ArrayList<>();

  /** Stands for any of its members, in the nodes that too many things reach. */
  final Thing crowd = new Thing(Thing.Kind.OUTSIDE, Type.ClassType.OBJECT, null);

  final List<Thing> members = new ArrayList<>();

  private final Hierarchy hierarchy;
  private final Deque<Node> work = new ArrayDeque<>();
  private final Map<List<Object>, Boolean> fitting = new ConcurrentHashMap<>();
  private final Map<List<Object>, List<String>> slotNames = new ConcurrentHashMap<>();

  Graph(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    outside.room = Integer.MAX_VALUE;
    thrown.room = Integer.MAX_VALUE;
    crowd.inCrowd = true;
    crowd.isCrowd = true;
    Stream.of(crowd.contents, crowd.untyped, crowd.kept).forEach(node -> node.room = 0);
  }

  /** Whether values of the type are worth following: they are no numbers, strings or boxes. */
  static boolean isFollowed(Type type) {
    return type.isReference() && !JdkValues.isStringOrBox(type) && !type.equals(JavaLang.CLASS);
  }

  Thing make(Thing.Kind kind, Type type, @Nullable Operation site) {
    Thing thing = new Thing(kind, type, site);
    things.add(thing);
    flow(thing.basis, thing.contents);
    flow(thing.kept, thing.contents);
    flow(thing.untyped, thing.contents);
    return thing;
  }

  void addOutside(Node node, Type type, @Nullable Operation site) {
    if (isFollowed(type)) {
      add(node, make(Thing.Kind.OUTSIDE, type, site));
    }
  }

  void add(Node node, Thing thing) {
    if ((thing.isNull() ? node.takesNulls : fits(thing, node.type))
        && !node.has(thing)
        && node.add(standIn(node, thing))
        && node.things.size() == node.shown + 1) {
      work.add(node);
    }
  }

  /**
   * A node that is full takes one thing for all that come later. That bounds the work by the size
   * of the program.
   */
  private Thing standIn(Node node, Thing thing) {
    if (thing.kind == Thing.Kind.SUPPLIED_NULL) {
      return node.supplied++ < MAX_NULLS ? thing : node.moreNulls(thing);
    } else if (thing.isNull() || thing.equals(crowd) || node.room-- > 0) {
      return thing;
    } else if (!thing.inCrowd) {
      thing.inCrowd = true;
      members.add(thing);
      List.copyOf(thing.slots.keySet()).forEach(name -> join(thing, name));
      if (thing.type instanceof Type.ArrayType array && array.element().isReference()) {
        slot(thing, ELEMENTS);
      }
      flow(thing.contents, crowd.contents);
      flow(thing.untyped, crowd.untyped);
      flow(crowd.kept, thing.kept);
    }
    return crowd;
  }

  private void join(Thing member, String name) {
    flow(slot(member, name).held(), slot(crowd, name).held());
    flow(slot(crowd, name).put(), slot(member, name).put());
  }

  void flow(Node from, Node to) {
    if (!from.equals(to)
        && (from.successors.isEmpty()
            || !from.successors.get(from.successors.size() - 1).equals(to))) {
      from.successors.add(to);
      int seen = from.shown;
      for (int i = 0; i < seen; i++) {
        add(to, from.things.get(i));
      }
    }
  }

  /** Tells the watcher of each object that reaches the node, or has. */
  void watch(Node node, Consumer<Thing> watcher) {
    watchAll(
        node,
        thing -> {
          if (!thing.isNull()) {
            watcher.accept(thing);
          }
        });
  }

  void watchNulls(Node node, Consumer<Thing> watcher) {
    watchAll(
        node,
        thing -> {
          if (thing.isNull()) {
            watcher.accept(thing);
          }
        });
  }

  private void watchAll(Node node, Consumer<Thing> watcher) {
    node.watchers.add(watcher);
    int seen = node.shown;
    for (int i = 0; i < seen; i++) {
      watcher.accept(node.things.get(i));
    }
  }

  Node withoutNulls(Node from) {
    Node objects = new Node(Type.ClassType.OBJECT);
    flow(from, objects);
    return objects;
  }

  void solve() {
    while (!work.isEmpty()) {
      Node node = work.poll();
      while (node.shown < node.things.size()) {
        Thing thing = node.things.get(node.shown++);
        // A watcher that comes meanwhile has been told already.
        int watchers = node.watchers.size();
        int successors = node.successors.size();
        for (int i = 0; i < successors; i++) {
          add(node.successors.get(i), thing);
        }
        for (int i = 0; i < watchers; i++) {
          node.watchers.get(i).accept(thing);
        }
      }
    }
  }

  /** The slots that a type argument of the type stands for. */
  List<Thing.Slot> slots(Thing thing, Type type, int argument) {
    return slotNames(type, argument).stream().map(name -> slot(thing, name)).toList();
  }

  Thing.Slot slot(Thing thing, String name) {
    Thing.Slot slot = thing.slots.get(name);
    if (slot == null) {
      slot = new Thing.Slot(Node.withNulls(), Node.withNulls());
      slot.held().takesNulls = !JdkFunctions.holdsNoNull(thing.type);
      thing.slots.put(name, slot);
      flow(slot.put(), slot.held());
      flow(thing.untyped, slot.held());
      flow(slot.held(), thing.contents);
      if (name.equals(ELEMENTS) && thing.kind != Thing.Kind.OUTSIDE && !thing.isFilled) {
        add(slot.held(), blank);
      }
      if (thing.equals(crowd)) {
        slot.held().room = 0;
        slot.put().room = 0;
        add(slot.held(), crowd);
        add(slot.held(), outsideNull);
      } else if (thing.kind == Thing.Kind.OUTSIDE) {
        fillFromOutside(thing, slot.held());
      }
      if (thing.inCrowd) {
        join(thing, name);
      }
    }
    return slot;
  }

  private void fillFromOutside(Thing holder, Node slot) {
    add(slot, outsideNull);
    Type type =
        holder.type instanceof Type.ArrayType array ? array.element() : Type.ClassType.OBJECT;
    if (holder.number == MAX_DEPTH && type.equals(holder.type)) {
      add(slot, holder);
    } else if (isFollowed(type)) {
      Thing element = make(Thing.Kind.OUTSIDE, type, holder.site);
      element.number = Math.min(MAX_DEPTH, holder.number + 1);
      add(slot, element);
    }
  }

  /**
   * A slot is named for the highest class that has the argument, so that a list and its iterable
   * agree.
   */
  List<String> slotNames(Type type, int argument) {
    if (type instanceof Type.ArrayType) {
      return List.of(ELEMENTS);
    }
    List<String> names = slotNames.get(List.of(type, argument));
    if (names == null) {
      List<String> above =
          hierarchy
              .known(type)
              .map(GenericType::of)
              .filter(declared -> argument < declared.bounds().size())
              .stream()
              .flatMap(
                  declared ->
                      declared.types().stream()
                          .flatMap(
                              parent ->
                                  IntStream.range(0, parent.arguments().size())
                                      .filter(
                                          i ->
                                              List.copyOf(declared.bounds().keySet())
                                                  .get(argument)
                                                  .equals(parent.arguments().get(i).variable()))
                                      .boxed()
                                      .flatMap(i -> slotNames(parent.erasure(), i).stream())))
              .distinct()
              .toList();
      names = above.isEmpty() ? List.of(type.descriptor() + argument) : above;
      slotNames.put(List.of(type, argument), names);
    }
    return names;
  }

  boolean fits(Thing thing, Type type) {
    if (type.equals(Type.ClassType.OBJECT) || type.equals(thing.type)) {
      return true;
    } else if (thing.type.equals(Type.ClassType.OBJECT) && thing.kind != Thing.Kind.NEW) {
      return isFollowed(type);
    }
    boolean exact =
        thing.kind == Thing.Kind.NEW || (thing.kind == Thing.Kind.LAMBDA && thing.facts.fresh());
    return fitting.computeIfAbsent(
        List.of(thing.type, exact, type),
        unused ->
            isFollowed(type)
                && (exact
                    ? (hierarchy.isSubtype(thing.type, type) || isMissing(thing.type))
                    : mayBeBoth(thing.type, type)));
  }

  private boolean mayBeBoth(Type a, Type b) {
    if (a instanceof Type.ArrayType x && b instanceof Type.ArrayType y) {
      return mayBeBoth(x.element(), y.element());
    }
    return hierarchy.mayBeBoth(a, b) || isMissing(a) || isMissing(b);
  }

  private boolean isMissing(Type type) {
    return type instanceof Type.ArrayType array
        ? isMissing(array.element())
        : type instanceof Type.ClassType && hierarchy.known(type).isEmpty();
  }

  /** Tells the watcher of each object that an operand can be. */
  void watch(Operation op, int operand, Consumer<Thing> watcher) {
    op.operands.get(operand).forEach(source -> watch(source.value, watcher));
  }
}
