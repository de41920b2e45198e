import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/** What stays true of a collection's elements when it changes, or refuses to. */
public class Holders {
  static class Book {
    int pages;
  }

  static final class Shelf {
    final List<Book> books = new ArrayList<>();

    //@ invariant (\forall int i; 0 <= i && i < books.size(); books.get(i) != null && books.get(i).pages > 0);

    //@ requires book.pages > 0;
    //@ ensures books.contains(book);
    void add(Book book) {
      books.add(book);
    }

    //@ requires book.pages > 0;
    //@ ensures books.contains(other);
    void addAnother(Book book, Book other) { // expect: postcondition
      books.add(book);
    }

    //@ requires books.contains(book);
    //@ ensures books.size() == \old(books.size()) - 1;
    void remove(Book book) {
      books.remove(book);
    }

    //@ ensures books.size() == \old(books.size()) - 1;
    void removeAbsent(Book book) { // expect: postcondition
      books.remove(book);
    }

    void weed() {
      books.removeIf(book -> book.pages < 10);
    }

    void sort() {
      books.sort(Comparator.comparingInt(book -> book.pages));
    }

    void replaceAll() { // expect: invariant
      books.replaceAll(book -> new Book());
    }

    //@ ensures \result.equals(books);
    List<Book> copy() {
      return new ArrayList<>(books);
    }

    //@ ensures \result.equals(books);
    List<Book> noCopy() { // expect: postcondition
      return new ArrayList<>();
    }
  }

  static final class Bounded {
    final List<String> names;

    //@ invariant names.size() <= 10;

    //@ requires names.size() <= 10;
    Bounded(List<String> names) {
      this.names = names;
    }

    //@ requires names.size() < 10;
    void add(String name) {
      names.add(name);
    }

    void addOneTooMany(String name) { // expect: invariant
      names.add(name);
    }
  }

  //@ ensures deque.contains(value);
  static <T> void push(Deque<T> deque, T value) {
    deque.push(value);
  }

  //@ ensures deque.contains(value);
  static <T> void pushAndPop(Deque<T> deque, T value) { // expect: postcondition
    deque.push(value);
    deque.pop();
  }

  //@ ensures \result == 2;
  static int unboundedQueues(String value) {
    PriorityQueue<String> sorted = new PriorityQueue<>();
    ConcurrentLinkedQueue<String> linked = new ConcurrentLinkedQueue<>();
    sorted.offer(value);
    linked.offer(value);
    return sorted.size() + linked.size();
  }

  //@ ensures deque.size() == \old(deque.size()) + 1;
  static void perhapsBounded(Deque<String> deque) { // expect: postcondition
    deque.offer("a");
  }

  //@ ensures (\forall String s; a.contains(s) || b.contains(s); \result.contains(s));
  static Set<String> union(List<String> a, List<String> b) {
    Set<String> all = new HashSet<>(a);
    all.addAll(b);
    return all;
  }

  //@ ensures (\forall String s; a.contains(s) || b.contains(s); \result.contains(s));
  static Set<String> intersection(List<String> a, List<String> b) { // expect: postcondition
    Set<String> all = new HashSet<>(a);
    all.retainAll(b);
    return all;
  }

  //@ ensures \result.contains("b") && !\result.contains("z");
  static Set<String> letters() {
    return new HashSet<>(Arrays.asList("a", "b", "c"));
  }

  //@ ensures \result.contains("z");
  static Set<String> fewLetters() { // expect: postcondition
    return new HashSet<>(Arrays.asList("a", "b", "c"));
  }

  //@ ensures \result.containsKey("a");
  static Map<String, String> overlay(Map<String, String> more) {
    Map<String, String> all = new HashMap<>();
    all.put("a", "b");
    Map<String, String> copy = new HashMap<>();
    copy.putAll(all);
    return copy;
  }

  //@ ensures \result.containsKey("a");
  static Map<String, String> overlayOfAnything(Map<String, String> more) { // expect: postcondition
    Map<String, String> copy = new HashMap<>();
    copy.putAll(more);
    return copy;
  }

  //@ requires !numbers.contains(null) && numbers.size() >= 2;
  //@ ensures numbers.get(0) <= numbers.get(1);
  static void ascending(List<Integer> numbers) {
    Collections.sort(numbers);
  }

  //@ requires !numbers.contains(null) && numbers.size() >= 2;
  //@ ensures numbers.get(0) <= numbers.get(1);
  static void shuffled(List<Integer> numbers) { // expect: postcondition
    Collections.shuffle(numbers);
  }

  //@ requires list.size() >= 2;
  //@ ensures list.get(0) == \old(list.get(1));
  static void swapped(List<String> list) {
    Collections.swap(list, 0, 1);
  }

  //@ requires list.size() >= 2;
  //@ ensures list.get(0) == \old(list.get(1));
  static void reversed(List<String> list) { // expect: postcondition
    Collections.reverse(list);
  }

  //@ ensures map.size() <= \old(map.size());
  static void throughAView(Map<String, String> map) {
    map.values().removeIf(value -> value == null);
  }

  //@ ensures map.size() == \old(map.size());
  static void viewsWriteThrough(Map<String, String> map) { // expect: postcondition
    map.values().removeIf(value -> value == null);
  }

  //@ ensures \result.size() <= map.size();
  static Map<String, String> inverse(Map<String, String> map) {
    Map<String, String> inverse = new HashMap<>();
    for (Map.Entry<String, String> each : map.entrySet()) inverse.put(each.getValue(), each.getKey());
    return inverse;
  }

  //@ ensures \result.size() == map.size();
  static Map<String, String> inverseLosesSome(Map<String, String> map) { // expect: postcondition
    Map<String, String> inverse = new HashMap<>();
    for (Map.Entry<String, String> each : map.entrySet()) inverse.put(each.getValue(), each.getKey());
    return inverse;
  }

  //@ requires (\forall int i; 0 <= i && i < words.size(); words.get(i) != null && words.get(i).length() > 0);
  //@ requires words.contains(word);
  static char initial(List<String> words, String word) {
    return word.charAt(0);
  }

  //@ requires (\forall int i; 0 <= i && i < words.size(); words.get(i) != null && words.get(i).length() > 0);
  static char initialOfAStranger(List<String> words, String word) { // expect: precondition
    return word.charAt(0);
  }

  //@ ensures \result.contains(a) && \result.containsAll(\result);
  static List<Object> pair(Object a, Object b) {
    return List.of(a, b);
  }

  //@ ensures \result.contains(a);
  static List<Object> onlyTheOther(Object a, Object b) { // expect: postcondition
    return Collections.singletonList(b);
  }

  //@ ensures map.containsValue(value);
  static void stored(Map<String, String> map, String value) {
    map.put("a", value);
  }

  //@ ensures map.containsValue(value);
  static void overwritten(Map<String, String> map, String value) { // expect: postcondition
    map.put("a", value);
    map.put("a", "b");
  }
}
