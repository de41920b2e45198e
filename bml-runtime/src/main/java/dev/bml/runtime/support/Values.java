package dev.bml.runtime.support;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sequences, sets and maps. An element is a {@link BigInteger}, an object by its identity, null, or
 * such a value. Null also stands for the empty value, which a ghost variable starts as.
 */
public final class Values {
  private Values() {}

  private record Sequence(List<@Nullable Object> elements) {
    @Override
    public String toString() {
      return elements.toString();
    }
  }

  /** A set, or a map. */
  private record Members(Map<@Nullable Object, @Nullable Object> entries) {
    @Override
    public String toString() {
      return entries.entrySet().stream()
          .map(
              entry ->
                  entry.getKey() + (entry.getValue() == Boolean.TRUE ? "" : "=" + entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
  }

  private record Identity(Object object) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity known && known.object == object;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }

    @Override
    public String toString() {
      return Shown.of(object);
    }
  }

  /** The element for a boxed number, character or truth value. */
  public static Object number(Object box) {
    return box instanceof Boolean truth ? BigInteger.valueOf(truth ? 1 : 0) : Boxes.toBig(box);
  }

  /** The element for an object. */
  public static @Nullable Object reference(@Nullable Object object) {
    return object == null ? null : new Identity(object);
  }

  /** The object for an element. */
  public static @Nullable Object object(@Nullable Object element) {
    return element == null ? null : ((Identity) element).object();
  }

  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return Objects.equals(normal(a), normal(b));
  }

  /** All that is empty is alike. A test may give a ghost sequence as an array. */
  private static @Nullable Object normal(@Nullable Object element) {
    if (element != null && element.getClass().isArray()) {
      return normal(ofArray(element));
    }
    return (element instanceof Sequence sequence && sequence.elements().isEmpty())
            || (element instanceof Members members && members.entries().isEmpty())
        ? null
        : element;
  }

  public static Object ofArray(Object array) {
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      Object element = Array.get(array, i);
      elements.add(array instanceof Object[] ? reference(element) : number(element));
    }
    return new Sequence(elements);
  }

  /** A sequence that {@link #collect} fills before anything looks at it. */
  public static Object collector() {
    return new Sequence(new ArrayList<>());
  }

  public static boolean collect(Object collector, @Nullable Object element) {
    return ((Sequence) collector).elements().add(normal(element));
  }

  /**
   * What {@code contains} is true of, as a quantifier's variable takes it: ints, longs or objects.
   */
  public static @Nullable Object[] members(@Nullable Object given, String descriptor) {
    Object value = normal(given);
    return (value instanceof Sequence ? elements(value) : entries(value).keySet())
        .stream()
            .<@Nullable Object>map(
                element ->
                    !(element instanceof BigInteger number)
                        ? object(element)
                        : descriptor.equals("I")
                            ? (Object) number.intValueExact()
                            : (Object) number.longValueExact())
            .toArray();
  }

  private static List<@Nullable Object> elements(@Nullable Object sequence) {
    return sequence == null ? new ArrayList<>() : ((Sequence) sequence).elements();
  }

  private static Map<@Nullable Object, @Nullable Object> entries(@Nullable Object members) {
    return members == null ? new LinkedHashMap<>() : ((Members) members).entries();
  }

  /** Applies the {@code ValueOperator} of that name to a sequence. */
  public static @Nullable Object onSequence(String operator, @Nullable Object[] operands) {
    List<@Nullable Object> given = normal(operands);
    if (operator.equals("OF")) {
      return new Sequence(given);
    }
    List<@Nullable Object> own = elements(given.get(0));
    Object first = given.get(Math.min(1, given.size() - 1));
    Object last = given.get(given.size() - 1);
    return switch (operator) {
      case "SIZE" -> own.size();
      case "GET" -> own.get(index(first));
      case "CONTAINS" -> own.contains(first);
      case "INDEX_OF" -> own.indexOf(first);
      case "PUT" -> changed(own, copy -> copy.set(index(first), last));
      case "REMOVE" -> changed(own, copy -> copy.remove(index(first)));
      case "ADD" -> changed(own, copy -> copy.add(first));
      case "PREPEND" -> changed(own, copy -> copy.add(0, first));
      case "INSERT" -> changed(own, copy -> copy.add(index(first), last));
      case "CONCAT" -> changed(own, copy -> copy.addAll(elements(first)));
      case "SUBSEQUENCE" -> new Sequence(new ArrayList<>(own.subList(index(first), index(last))));
      case "REVERSE" -> changed(own, Collections::reverse);
      case "SWAP" -> changed(own, copy -> Collections.swap(copy, index(first), index(last)));
      case "PERMUTATION" -> counts(own).equals(counts(elements(first)));
      default -> throw new IllegalArgumentException(operator + " of a sequence");
    };
  }

  private static List<@Nullable Object> normal(@Nullable Object[] operands) {
    List<@Nullable Object> all = new ArrayList<>(Arrays.asList(operands));
    all.replaceAll(Values::normal);
    return all;
  }

  private static int index(@Nullable Object number) {
    return Boxes.toBig(number).intValueExact();
  }

  private static Sequence changed(
      List<@Nullable Object> elements, Consumer<List<@Nullable Object>> change) {
    List<@Nullable Object> copy = new ArrayList<>(elements);
    change.accept(copy);
    return new Sequence(copy);
  }

  private static Map<@Nullable Object, Integer> counts(List<@Nullable Object> elements) {
    Map<@Nullable Object, Integer> counts = new HashMap<>();
    elements.forEach(element -> counts.merge(element, 1, Integer::sum));
    return counts;
  }

  /** The same for a set or a map. A set maps each member to true. */
  public static @Nullable Object onMembers(String operator, @Nullable Object[] operands) {
    List<@Nullable Object> given = normal(operands);
    if (operator.equals("OF")) {
      return setOf(given);
    }
    Map<@Nullable Object, @Nullable Object> own = entries(given.get(0));
    Object other = given.get(Math.min(1, given.size() - 1));
    return switch (operator) {
      case "SIZE" -> own.size();
      case "CONTAINS" -> own.containsKey(other);
      case "GET" -> {
        if (!own.containsKey(other)) {
          throw new NoSuchElementException("the map has no key " + other);
        }
        yield own.get(other);
      }
      case "ADD" -> changed(own, copy -> copy.put(other, true));
      case "PUT" -> changed(own, copy -> copy.put(other, given.get(2)));
      case "REMOVE" -> changed(own, copy -> copy.remove(other));
      case "UNION" -> changed(own, copy -> copy.putAll(entries(other)));
      case "INTERSECTION" -> changed(own, copy -> copy.keySet().retainAll(entries(other).keySet()));
      case "DIFFERENCE" -> changed(own, copy -> copy.keySet().removeAll(entries(other).keySet()));
      case "SUBSET" -> entries(other).keySet().containsAll(own.keySet());
      case "DISJOINT" -> Collections.disjoint(own.keySet(), entries(other).keySet());
      case "KEYS" -> setOf(own.keySet());
      default -> throw new IllegalArgumentException(operator + " of a set or map");
    };
  }

  private static Members setOf(Collection<@Nullable Object> members) {
    return changed(entries(null), set -> members.forEach(member -> set.put(member, true)));
  }

  private static Members changed(
      Map<@Nullable Object, @Nullable Object> entries,
      Consumer<Map<@Nullable Object, @Nullable Object>> change) {
    Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>(entries);
    change.accept(copy);
    return new Members(copy);
  }
}
