import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Null is reported only where the collection or function can reject it. */
class RejectedNulls {
  static void intoAnyList(List<String> list, /*@ nullable @*/ String s) {
    list.add(s);
  }

  static void intoAnySet(Set<String> set, /*@ nullable @*/ String s) { // expect: precondition
    set.add(s);
  }

  static void objectIntoAnySet(Set<String> set, String s) {
    set.add(s);
  }

  static void intoAHashSet(HashSet<String> set, /*@ nullable @*/ String s) {
    set.add(s);
  }

  static void pushedOnALinkedList(/*@ nullable @*/ String s) {
    Deque<String> work = new LinkedList<>();
    work.push(s);
  }

  static void pushedOnAnArrayDeque(/*@ nullable @*/ String s) { // expect: precondition
    Deque<String> work = new ArrayDeque<>();
    work.push(s);
  }

  static boolean soughtInAQueue(Deque<String> work, /*@ nullable @*/ String s) {
    return work.contains(s);
  }

  static boolean soughtInAListOf(/*@ nullable @*/ String s) { // expect: precondition
    return List.of("a").contains(s);
  }

  static boolean soughtInAsList(/*@ nullable @*/ String s) {
    return Arrays.asList("a", "b").contains(s);
  }

  static boolean soughtInACollectedSet(List<String> all, /*@ nullable @*/ String s) {
    return all.stream().collect(Collectors.toSet()).contains(s);
  }

  static boolean keyOfAHashMap(HashMap<String, String> map, /*@ nullable @*/ String key) {
    return map.get(key) != null || map.keySet().contains(key);
  }

  static boolean keyOfAnyMap(Map<String, String> map, /*@ nullable @*/ String key) { // expect: precondition
    return map.get(key) != null;
  }

  static void valueOfATreeMap(/*@ nullable @*/ String value) {
    new TreeMap<String, String>().put("a", value);
  }

  static void valueOfAConcurrentMap(/*@ nullable @*/ String value) { // expect: precondition
    new ConcurrentHashMap<String, String>().put("a", value);
  }

  static void caught(/*@ nullable @*/ String s) {
    try {
      new TreeSet<String>().add(s);
    } catch (NullPointerException e) {
      return;
    }
  }

  static void uncaught(/*@ nullable @*/ String s) { // expect: precondition
    new TreeSet<String>().add(s);
  }

  static List<String> copied(String s) {
    List<String> list = new ArrayList<>();
    list.add(s);
    return List.copyOf(list);
  }

  static List<String> copiedWithNull(/*@ nullable @*/ String s) { // expect: nullity
    List<String> list = new ArrayList<>();
    list.add(s);
    return List.copyOf(list);
  }

  static void sortedNullsFirst(/*@ nullable @*/ String s) {
    List<String> list = new ArrayList<>();
    list.add("a");
    list.add(s);
    list.sort(Comparator.nullsFirst(Comparator.naturalOrder()));
  }

  static void sortedNaturally(/*@ nullable @*/ String s) { // expect: nullity
    List<String> list = new ArrayList<>();
    list.add("a");
    list.add(s);
    Collections.sort(list);
  }

  static void sortedArray(String[] names) {
    Arrays.sort(names);
  }

  static void sortedArrayWithGaps() { // expect: nullity
    Arrays.sort(new String[2]);
  }

  static void addedEach(Set<String> set, String s) {
    Collections.addAll(set, "a", s);
  }

  static void addedEachWithNull(Set<String> set, /*@ nullable @*/ String s) { // expect: precondition
    Collections.addAll(set, "a", s);
  }

  static Optional<String> orAnother(Optional<String> name) {
    return name.or(() -> Optional.of("a"));
  }

  static /*@ nullable @*/ Optional<String> none() {
    return null;
  }

  static Optional<String> orNull(Optional<String> name) { // expect: precondition
    return name.or(RejectedNulls::none);
  }
}
