import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Calls that cannot throw, and their twins that can. */
class Untroubled {
  //@ normal_behavior ensures true;
  static void sorted(String key) {
    Map<String, Integer> map = new TreeMap<>();
    map.put(key, 1);
    new TreeSet<String>().add(key);
  }

  //@ normal_behavior ensures true;
  static void withoutAnOrder(Object key) { // expect: exception
    new TreeSet<Object>().add(key);
  }

  //@ normal_behavior ensures true;
  static String rearranged(String word) {
    List<String> words = new ArrayList<>();
    words.add(word);
    Collections.sort(words);
    Collections.reverse(words);
    return String.join(", ", words);
  }

  //@ normal_behavior ensures true;
  static void perhapsUnmodifiable(List<String> words) { // expect: exception
    Collections.reverse(words);
  }

  //@ normal_behavior ensures true;
  static void difference(String word) {
    Set<String> words = new HashSet<>();
    words.add(word);
    words.removeAll(List.of("a"));
  }

  //@ normal_behavior ensures true;
  static void asksAboutNull() { // expect: exception
    Set<String> words = new HashSet<>();
    words.add(null);
    words.removeAll(List.of("a"));
  }

  //@ normal_behavior ensures true;
  static LocalDate due(int days) {
    Instant.now().plusSeconds(days);
    return LocalDate.now().plusDays(days);
  }

  //@ normal_behavior ensures true;
  static LocalDate pastTheLastDay(LocalDate day) { // expect: exception
    return day.plusDays(1);
  }

  //@ normal_behavior ensures true;
  static BigDecimal percent(BigDecimal x) {
    return x.divide(BigDecimal.valueOf(100));
  }

  //@ normal_behavior ensures true;
  static BigDecimal third(BigDecimal x) { // expect: precondition
    return x.divide(BigDecimal.valueOf(3));
  }

  //@ normal_behavior requires s.length() == 2;
  //@   requires (\forall int i; 0 <= i && i < 2; '0' <= s.charAt(i) && s.charAt(i) <= '9');
  //@   ensures 0 <= \result && \result < 100;
  static int twoDigits(String s) {
    return Integer.parseInt(s);
  }

  //@ normal_behavior requires s.length() == 2;
  static int twoCharacters(String s) { // expect: exception
    return Integer.parseInt(s);
  }

  //@ requires !list.isEmpty();
  //@ ensures \result == \old(list.get(0));
  static /*@ nullable @*/ String head(LinkedList<String> list) {
    return list.poll();
  }

  //@ requires !list.isEmpty();
  //@ ensures \result == \old(list.get(0));
  static /*@ nullable @*/ String tail(LinkedList<String> list) { // expect: postcondition
    return list.pollLast();
  }

  //@ assignable words.objectState, words.backing()[*];
  static void ignoringCase(List<String> words) {
    words.sort(String.CASE_INSENSITIVE_ORDER);
  }

  //@ assignable words.objectState, words.backing()[*];
  static void byAnyOrder(List<String> words, Comparator<String> order) { // expect: frame
    words.sort(order);
  }
}
