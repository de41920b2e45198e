package dev.bml.jdk;

import java.io.Flushable;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Matcher;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the model methods that no equation defines mean on a running JVM. */
final class Models {
  private static final Set<Class<?>> PLAIN =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          Vector.class,
          Stack.class,
          HashSet.class,
          LinkedHashSet.class,
          HashMap.class,
          LinkedHashMap.class);
  private static final Set<Class<?>> PLAIN_WITHOUT_NULL =
      Set.of(
          ArrayDeque.class,
          ConcurrentHashMap.class,
          ConcurrentLinkedDeque.class,
          ConcurrentLinkedQueue.class,
          LinkedBlockingQueue.class);
  private static final Set<String> AT_THE_HEAD =
      Set.of("addFirst", "offerFirst", "push", "pop", "poll", "pollFirst", "remove", "removeFirst");

  private final World world;

  Models(World world) {
    this.world = world;
  }

  /** {@code Model.key}: equal for equal stable values, and otherwise for the same object only. */
  static final class Key {
    private final Object value;

    Key(Object value) {
      this.value = value;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && (stable(value) ? Objects.equals(value, key.value) : same(value, key.value));
    }

    @Override
    public int hashCode() {
      return stable(value) ? Objects.hashCode(value) : 0;
    }
  }

  /** A {@code Table}, as far as it can be observed: a list has no elements past its end. */
  private record Cells(Map<Object, Object> cells) {}

  /** {@code Flags}. Unless they are exact, only those of stable values mean something. */
  private record Marks(Set<Object> marks, boolean exact) {
    Set<Object> stableOnes() {
      return marks.stream().filter(key -> stable(((Key) key).value)).collect(Collectors.toSet());
    }
  }

  static boolean stable(Object o) {
    return o == null
        || o instanceof String
        || o instanceof Integer
        || o instanceof Long
        || o instanceof Enum
        || o instanceof Samples.Ranked;
  }

  /** The meaning of {@code ==} on references. */
  static boolean same(Object left, Object right) {
    if (left instanceof Cells a && right instanceof Cells b) {
      return includes(a.cells(), b.cells()) || includes(b.cells(), a.cells());
    }
    if (left instanceof Marks a && right instanceof Marks b) {
      return (a.exact() && b.exact()) ? a.equals(b) : a.stableOnes().equals(b.stableOnes());
    }
    return left == right;
  }

  private static boolean includes(Map<Object, Object> all, Map<Object, Object> some) {
    return some.keySet().stream().allMatch(i -> all.containsKey(i) && all.get(i) == some.get(i));
  }

  @SuppressWarnings("ByteBufferBackingArray") // The whole array is meant.
  Object value(String name, Object target, List<Object> arguments) {
    if (target instanceof Cells table) {
      return table(table, name, arguments);
    } else if (target instanceof Marks flags) {
      return flags(flags, name, arguments);
    }
    Object subject = target != null || arguments.isEmpty() ? target : arguments.get(0);
    return switch (name) {
      case "none" -> new Marks(Set.of(), true);
      case "key" -> new Key(subject);
      case "stable" -> stable(subject);
      case "root" -> world.root(subject);
      case "harmless" -> Functions.isHarmless(world.known(subject));
      case "givesObject" -> Functions.givesObject(world.known(subject));
      case "returns" -> Functions.returns(world.known(subject));
      case "orderly" -> isOrderly(subject);
      case "givesNew" -> Functions.givesNew(world.known(subject));
      case "adds" -> Functions.adds(world.known(subject));
      case "validRegex" -> Texts.isRegex((String) subject);
      case "conversions" -> Texts.conversions((String) subject).length();
      case "conversion" -> Texts.conversions((String) subject).charAt(index(arguments.get(1)));
      case "place" -> ((List<?>) subject).stream().map(Key::new).toList().indexOf(arguments.get(0));
      case "formerIndex" -> formerIndex((List<?>) subject, index(arguments.get(0)));
      case "text" -> subject.toString();
      case "content" -> ((Optional<?>) subject).orElse(null);
      case "detail" -> ((Throwable) subject).getMessage();
      case "value" -> subject instanceof BigDecimal ? subject : (BigInteger) subject;
      case "backing" ->
          subject instanceof ByteBuffer b && b.hasArray() ? b.array() : world.backing(subject);
      case "quiet", "intact" -> world.known(subject) != null;
      case "length" -> world.length((BaseStream<?, ?>) subject);
      case "source", "inStep", "position", "canRemove" -> cursor(name, subject);
      case "standard" -> !Proxy.isProxyClass(subject.getClass());
      case "matched" -> Probes.hasMatch((Matcher) subject);
      case "reflexive" -> isReflexive((Comparator<?>) subject);
      case "findsAgain" -> findsAgain(subject);
      case "isOutput" -> subject instanceof Flushable;
      case "input" -> world.backing(subject);
      case "holdsIncomparable" ->
          world.contents(subject).stream().anyMatch(e -> e != null && !(e instanceof Comparable));
      case "acceptsNull" -> acceptsNull(subject);
      case "readOnly" -> world.existed(subject) ? isReadOnly(subject) : Probes.isReadOnly(subject);
      case "origin", "pipeline", "makesObject", "makesNew", "makesList", "makesLenient" ->
          throw new Unknown();
      case "lawful", "hashed", "modifiable", "nullFree" -> kind(name, subject);
      default -> contents(name, subject);
    };
  }

  /** A view is not, since it may have bounds or refuse to add. */
  private static boolean isOrderly(Object o) {
    return o instanceof EnumSet
        || o instanceof EnumMap
        || (o instanceof TreeSet<?> set && set.comparator() == null)
        || (o instanceof TreeMap<?, ?> map && map.comparator() == null)
        || (o instanceof PriorityQueue<?> queue && queue.comparator() == null);
  }

  private boolean acceptsNull(Object o) {
    if (o instanceof Collection || o instanceof Map) {
      return world.existed(o) ? kind("acceptsNull", o) : Probes.acceptsNull(o);
    }
    return Probes.acceptsNull(o, world.elements().get(0));
  }

  @SuppressWarnings("unchecked") // The elements fit the method's bounds.
  private boolean isReflexive(Comparator<?> order) {
    try {
      return world.elements().stream()
          .allMatch(e -> ((Comparator<Object>) order).compare(e, e) == 0);
    } catch (ClassCastException | NullPointerException noResult) {
      throw new Unknown();
    }
  }

  private boolean findsAgain(Object o) {
    Object root = world.existed(o) ? world.root(o) : o;
    Comparator<?> order =
        root instanceof SortedSet<?> set
            ? set.comparator()
            : root instanceof SortedMap<?, ?> map ? map.comparator() : null;
    return order == null ? !(root instanceof Makers.Evicting) : isReflexive(order);
  }

  private boolean isReadOnly(Object o) {
    return Stream.of(o, world.root(o))
        .anyMatch(each -> each.getClass().getName().matches(".*(Unmodifiable|Immutable|Empty).*"));
  }

  private static int index(Object number) {
    return ((BigInteger) number).intValueExact();
  }

  /** Each element takes the first free place that held it, after that of the one before if any. */
  private int formerIndex(List<?> list, int index) {
    List<?> before = (List<?>) world.twin(world.known(list));
    List<Integer> taken = new ArrayList<>();
    for (Object element : list.subList(0, index + 1)) {
      int last = taken.isEmpty() ? -1 : taken.get(taken.size() - 1);
      List<Integer> free =
          IntStream.range(0, before.size())
              .filter(i -> same(before.get(i), element) && !taken.contains(i))
              .boxed()
              .toList();
      taken.add(
          free.stream()
              .filter(i -> i > last)
              .findFirst()
              .orElse(free.isEmpty() ? -1 : free.get(0)));
    }
    return taken.get(index);
  }

  private static Object table(Cells table, String name, List<Object> arguments) {
    if (name.equals("at")) {
      return table.cells().get(arguments.get(0));
    }
    Map<Object, Object> cells = new HashMap<>(table.cells());
    cells.put(arguments.get(0), arguments.get(1));
    return new Cells(cells);
  }

  private static Object flags(Marks flags, String name, List<Object> arguments) {
    if (name.equals("at")) {
      return flags.marks().contains(arguments.get(0));
    }
    Set<Object> marks = new HashSet<>(flags.marks());
    marks.remove(arguments.get(0));
    if ((Boolean) arguments.get(1)) {
      marks.add(arguments.get(0));
    }
    return new Marks(marks, flags.exact());
  }

  private static Object cursor(String name, Object subject) {
    if (!(subject instanceof Cursor cursor)) {
      throw new Unknown();
    }
    return switch (name) {
      case "source" -> cursor.source;
      case "position" -> cursor.position;
      case "canRemove" -> cursor.canRemove;
      default -> cursor.source != null;
    };
  }

  /** These are claims about classes. The contracts that rely on them put them to the test. */
  private boolean kind(String name, Object o) {
    if (PLAIN.contains(o.getClass())) {
      return !name.equals("nullFree");
    } else if (PLAIN_WITHOUT_NULL.contains(o.getClass())) {
      return !name.equals("acceptsNull");
    }
    Object root = world.root(o);
    boolean immutable = root.getClass().getName().contains("Immutable");
    boolean empty = root.getClass().getName().contains("Empty");
    boolean comparator =
        (root instanceof SortedSet<?> set && set.comparator() != null)
            || (root instanceof SortedMap<?, ?> map && map.comparator() != null);
    boolean sorted = root instanceof SortedSet || root instanceof SortedMap;
    return switch (name) {
      case "lawful" ->
          !comparator
              && !(root instanceof IdentityHashMap
                  || root instanceof Makers.Evicting
                  || root instanceof DelayQueue);
      case "hashed" -> !sorted;
      case "modifiable" -> o.getClass().getName().contains("Synchronized") && kind(name, root);
      case "acceptsNull" ->
          empty
              || comparator
              || PLAIN.stream().anyMatch(type -> type.isInstance(root))
              || root instanceof IdentityHashMap
              || root instanceof CopyOnWriteArrayList
              || world.backing(o) != null;
      default ->
          empty
              || root instanceof PriorityQueue
              || o.getClass().getName().contains("EntrySet")
              || (immutable && same(o, root))
              || (o instanceof TreeSet && !comparator);
    };
  }

  private Object contents(String name, Object o) {
    try {
      return switch (name) {
        case "holdsNull" -> holdsNull(world.contents(o));
        case "holdsNullKey" -> holdsNull(((Map<?, ?>) o).keySet());
        case "holdsNullValue" -> holdsNull(((Map<?, ?>) o).values());
        case "members" -> keys((Collection<?>) o);
        case "present" -> keys(((Map<?, ?>) o).keySet());
        case "table" -> values((Map<?, ?>) o);
        case "entriesOf" ->
            world.root(o) instanceof Map<?, ?> map && same(map.entrySet(), o) ? map : null;
        case "viewOf" -> viewOf(o);
        case "items" -> sequence((Collection<?>) o, 0);
        case "fifo" -> !(o instanceof PriorityQueue || o instanceof DelayQueue);
        case "head" -> head((Collection<?>) o);
        case "slots" -> sequence((Collection<?>) o, head((Collection<?>) o));
        default -> throw new AssertionError("no hook for the model method " + name);
      };
    } catch (ConcurrentModificationException staleSublist) {
      throw new Unknown();
    }
  }

  private Map<?, ?> viewOf(Object o) {
    return world.root(o) instanceof Map<?, ?> map
            && Stream.of(map.keySet(), map.values(), map.entrySet()).anyMatch(view -> same(view, o))
        ? map
        : null;
  }

  private static boolean holdsNull(Collection<?> elements) {
    return elements.stream().anyMatch(Objects::isNull);
  }

  private static Marks keys(Collection<?> elements) {
    return new Marks(
        elements.stream().map(Key::new).collect(Collectors.toSet()),
        elements instanceof List || elements instanceof Queue);
  }

  private static Cells values(Map<?, ?> map) {
    Map<Object, Object> cells = new HashMap<>();
    map.forEach((key, value) -> cells.put(new Key(key), value));
    return new Cells(cells);
  }

  private static Cells sequence(Collection<?> elements, int first) {
    Map<Object, Object> cells = new HashMap<>();
    for (Object element : elements) {
      cells.put(BigInteger.valueOf((long) first + cells.size()), element);
    }
    return new Cells(cells);
  }

  /** The head starts at 0, and moves when a method works at that end. */
  private int head(Collection<?> queue) {
    return AT_THE_HEAD.contains(world.method())
        ? ((Collection<?>) world.twin(queue)).size() - queue.size()
        : 0;
  }
}
