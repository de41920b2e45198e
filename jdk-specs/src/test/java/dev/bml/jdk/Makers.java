package dev.bml.jdk;

import dev.bml.jdk.Inputs.Maker;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.text.NumberFormat;
import java.text.SimpleDateFormat;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Queue;
import java.util.Random;
import java.util.Scanner;
import java.util.Set;
import java.util.Stack;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The mutable objects that contracts are tried on: the usual implementations and their views. */
@SuppressWarnings({
  "JdkObsolete",
  "UnnecessaryStringBuilder",
  "JavaUtilDate"
}) // These classes are under test.
final class Makers {
  private final Inputs inputs;
  private final World world;

  Makers(Inputs inputs, World world) {
    this.inputs = inputs;
    this.world = world;
  }

  List<Maker> all() {
    return Stream.of(collections(), maps(), streams(), others()).flatMap(List::stream).toList();
  }

  private List<Maker> collections() {
    return List.of(
        new Maker(ArrayList.class, () -> new ArrayList<>(elements(true))),
        new Maker(LinkedList.class, () -> new LinkedList<>(elements(true))),
        new Maker(Stack.class, () -> fill(new Stack<>(), true)),
        new Maker(List.class, () -> new CopyOnWriteArrayList<>(elements(true))),
        new Maker(List.class, () -> List.copyOf(elements(false))),
        new Maker(List.class, Collections::emptyList),
        new Maker(List.class, this::asList),
        new Maker(
            List.class,
            () -> view(new ArrayList<>(elements(true)), l -> l.subList(l.size() / 2, l.size()))),
        new Maker(
            List.class, () -> view(new ArrayList<>(elements(true)), Collections::unmodifiableList)),
        new Maker(
            List.class,
            () -> view(new LinkedList<>(elements(true)), Collections::synchronizedList)),
        new Maker(HashSet.class, () -> new HashSet<>(elements(true))),
        new Maker(LinkedHashSet.class, () -> new LinkedHashSet<>(elements(true))),
        new Maker(TreeSet.class, () -> new TreeSet<>(comparables())),
        new Maker(TreeSet.class, () -> fill(new TreeSet<>(this::byLength), true)),
        new Maker(Set.class, () -> Set.copyOf(elements(false))),
        new Maker(Set.class, () -> view(map(), Map::keySet)),
        new Maker(Collection.class, () -> view(map(), Map::values)),
        new Maker(ArrayDeque.class, () -> new ArrayDeque<>(elements(false))),
        new Maker(Deque.class, () -> new ConcurrentLinkedDeque<>(elements(false))),
        new Maker(Queue.class, () -> new ConcurrentLinkedQueue<>(elements(false))),
        new Maker(Queue.class, () -> new LinkedBlockingQueue<>(elements(false))),
        new Maker(Queue.class, () -> new ArrayBlockingQueue<>(4, false, elements(false))),
        new Maker(PriorityQueue.class, () -> new PriorityQueue<>(comparables())),
        new Maker(PriorityQueue.class, () -> fill(new PriorityQueue<>(this::byLength), false)),
        new Maker(Queue.class, this::delayQueue),
        new Maker(Set.class, () -> fill(evictingSet(), true)),
        new Maker(TreeSet.class, () -> fill(new TreeSet<>(this::neverEqual), true)),
        new Maker(Iterator.class, () -> new Cursor(elements(true).stream().iterator())),
        new Maker(Iterator.class, () -> cursor((Collection<?>) inputs.object(Collection.class))),
        new Maker(
            Iterator.class,
            () -> cursor(inputs.keep(view(fill(new HashMap<>(), true), Map::entrySet)))));
  }

  private List<Maker> maps() {
    return List.of(
        new Maker(HashMap.class, () -> fill(new HashMap<>(), true)),
        new Maker(LinkedHashMap.class, () -> fill(new LinkedHashMap<>(), true)),
        new Maker(TreeMap.class, () -> sortedMap()),
        new Maker(TreeMap.class, () -> fill(new TreeMap<>(this::neverEqual), true)),
        new Maker(
            Map.class, () -> view(fill(new Evicting<>(), true), Collections::synchronizedMap)),
        new Maker(Map.class, () -> fill(new Hashtable<>(), false)),
        new Maker(TreeMap.class, () -> fill(new TreeMap<>(this::byLength), true)),
        new Maker(Map.class, () -> fill(new ConcurrentHashMap<>(), false)),
        new Maker(Map.class, () -> fill(new IdentityHashMap<>(), true)),
        new Maker(Map.class, () -> Map.copyOf(fill(new HashMap<>(), false))),
        new Maker(Map.class, () -> view(fill(new HashMap<>(), true), Collections::unmodifiableMap)),
        new Maker(Map.Entry.class, this::concurrentEntry),
        new Maker(
            Map.Entry.class,
            () -> new AbstractMap.SimpleEntry<>(inputs.element(), inputs.element())));
  }

  private List<Maker> streams() {
    return List.of(
        new Maker(Stream.class, this::objects),
        new Maker(IntStream.class, () -> stream(n -> IntStream.range(0, n))),
        new Maker(LongStream.class, () -> stream(n -> LongStream.range(0, n))),
        new Maker(DoubleStream.class, () -> stream(n -> Arrays.stream(new double[n]))),
        new Maker(Collector.class, Collectors::toList),
        new Maker(Collector.class, Collectors::toUnmodifiableList),
        new Maker(IntSummaryStatistics.class, IntSummaryStatistics::new),
        new Maker(LongSummaryStatistics.class, LongSummaryStatistics::new),
        new Maker(DoubleSummaryStatistics.class, DoubleSummaryStatistics::new));
  }

  private List<Maker> others() {
    return List.of(
        new Maker(StringBuilder.class, () -> new StringBuilder(text())),
        new Maker(StringBuffer.class, () -> new StringBuffer(text())),
        new Maker(CharSequence.class, this::wrapped),
        new Maker(StringJoiner.class, () -> new StringJoiner(",").add(text())),
        new Maker(StringTokenizer.class, () -> new StringTokenizer(text())),
        new Maker(Matcher.class, this::matcher),
        new Maker(Scanner.class, () -> new Scanner(text())),
        new Maker(
            AtomicInteger.class, () -> new AtomicInteger(inputs.pick(Samples.LARGE).intValue())),
        new Maker(AtomicLong.class, () -> new AtomicLong(inputs.pick(Samples.LARGE))),
        new Maker(AtomicBoolean.class, AtomicBoolean::new),
        new Maker(AtomicReference.class, () -> new AtomicReference<>(inputs.element())),
        new Maker(Date.class, () -> new Date(inputs.below(3))),
        new Maker(Calendar.class, Calendar::getInstance),
        new Maker(Properties.class, Properties::new),
        new Maker(NumberFormat.class, NumberFormat::getInstance),
        new Maker(SimpleDateFormat.class, () -> new SimpleDateFormat("y", Locale.ROOT)),
        new Maker(BufferedWriter.class, () -> view(new StringWriter(), BufferedWriter::new)),
        new Maker(ReentrantLock.class, ReentrantLock::new),
        new Maker(Random.class, () -> new Random(inputs.below(1000))),
        new Maker(BitSet.class, () -> BitSet.valueOf(new long[] {inputs.below(32)})),
        new Maker(ByteBuffer.class, this::buffer),
        new Maker(IOException.class, () -> new IOException(text())),
        new Maker(ByteArrayOutputStream.class, ByteArrayOutputStream::new),
        new Maker(StringWriter.class, StringWriter::new),
        new Maker(BufferedReader.class, () -> new BufferedReader(new StringReader(text()))),
        new Maker(InputStream.class, InputStream::nullInputStream),
        new Maker(PrintStream.class, () -> new PrintStream(OutputStream.nullOutputStream())),
        new Maker(PrintWriter.class, () -> view(new StringWriter(), PrintWriter::new)));
  }

  private String text() {
    return (String) inputs.pick(Samples.STRINGS);
  }

  private List<Object> elements(boolean nulls) {
    List<Object> elements = new ArrayList<>();
    for (int n = inputs.below(5); n > 0; n--) {
      elements.add(nulls && inputs.below(8) == 0 ? null : inputs.element());
    }
    return elements;
  }

  private List<Object> comparables() {
    return elements(false).stream().filter(Comparable.class::isInstance).toList();
  }

  private int byLength(Object a, Object b) {
    world.calledBack().add("compare");
    return String.valueOf(a).length() - String.valueOf(b).length();
  }

  /** The usual way to keep ties in a sorted set. */
  private int neverEqual(Object a, Object b) {
    return byLength(a, b) < 0 ? -1 : 1;
  }

  private Map<Object, Object> sortedMap() {
    Map<Object, Object> map = new TreeMap<>();
    comparables().forEach(key -> map.put(key, inputs.below(8) == 0 ? null : inputs.element()));
    return map;
  }

  private Map.Entry<?, ?> concurrentEntry() {
    return new ConcurrentHashMap<>(Map.of(inputs.element(), inputs.element()))
        .entrySet()
        .iterator()
        .next();
  }

  private Set<Object> evictingSet() {
    return view(new Evicting<Boolean>(), Collections::newSetFromMap);
  }

  /** It keeps the two newest entries. */
  static final class Evicting<V> extends LinkedHashMap<Object, V> {
    private static final long serialVersionUID = 1;

    @Override
    protected boolean removeEldestEntry(Map.Entry<Object, V> eldest) {
      return size() > 2;
    }
  }

  /** Its type admits only one row of elements. */
  private Queue<?> delayQueue() {
    List<Object> all = elements(false);
    return inputs.element() instanceof Delayed
        ? new DelayQueue<>(all.stream().map(Delayed.class::cast).toList())
        : new ArrayDeque<>(all);
  }

  private Stream<Object> objects() {
    List<Object> all = elements(true);
    Stream<Object> stream = all.stream();
    world.length(stream, all.size());
    world.streams(stream, all);
    return stream;
  }

  private Collection<Object> fill(Collection<Object> collection, boolean nulls) {
    collection.addAll(elements(nulls));
    return collection;
  }

  private Map<Object, Object> fill(Map<Object, Object> map, boolean nulls) {
    for (Object key : elements(nulls)) {
      map.put(key, nulls && inputs.below(8) == 0 ? null : inputs.element());
    }
    return map;
  }

  private Map<?, ?> map() {
    return (Map<?, ?>) inputs.object(Map.class);
  }

  private <T, V> V view(T base, Function<T, V> open) {
    V view = open.apply(inputs.keep(base));
    world.view(view, base);
    return view;
  }

  private List<Object> asList() {
    Object[] array = inputs.keep(elements(true).toArray());
    List<Object> list = Arrays.asList(array);
    world.backed(list, array);
    return list;
  }

  private CharSequence wrapped() {
    char[] array = inputs.keep(text().toCharArray());
    CharSequence buffer = CharBuffer.wrap(array);
    world.backed(buffer, array);
    return buffer;
  }

  private Cursor cursor(Collection<?> source) {
    Cursor cursor = new Cursor(source);
    for (int n = inputs.below(source.size() + 1); n > 0; n--) {
      cursor.next();
    }
    return cursor;
  }

  private BaseStream<?, ?> stream(IntFunction<BaseStream<?, ?>> ofLength) {
    int length = inputs.below(4);
    BaseStream<?, ?> stream = ofLength.apply(length);
    world.length(stream, length);
    return stream;
  }

  /** It may have found a match, and then been given another pattern or lost its text. */
  private Matcher matcher() {
    CharSequence text = inputs.keep(inputs.below(3) == 0 ? new StringBuilder(text()) : text());
    Matcher matcher = Pattern.compile("(a)|b").matcher(text);
    world.backed(matcher, text);
    if (inputs.below(3) > 0 && matcher.find() && inputs.below(4) == 0) {
      matcher.usePattern(Pattern.compile("b"));
    }
    if (text instanceof StringBuilder builder && inputs.below(2) == 0) {
      builder.setLength(0);
    }
    return matcher;
  }

  private ByteBuffer buffer() {
    ByteBuffer buffer = ByteBuffer.wrap(inputs.keep(new byte[inputs.below(14)]));
    buffer.position(inputs.below(buffer.capacity() + 1) / 2);
    return inputs.below(4) == 0 ? buffer.asReadOnlyBuffer() : buffer;
  }
}
