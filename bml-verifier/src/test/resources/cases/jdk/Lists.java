import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

public class Lists {
  //@ normal_behavior ensures \result == b;
  static String addThenGet(String a, String b) {
    List<String> list = new ArrayList<>();
    list.add(a);
    list.add(b);
    return list.get(1);
  }

  //@ normal_behavior ensures true;
  static void addMayBeUnsupported(List<String> list) { // expect: exception
    list.add("a");
  }

  //@ ensures list.size() == \old(list.size()) + 1 && list.contains(s);
  static void addGrows(List<String> list, String s) {
    list.add(s);
  }

  //@ normal_behavior requires !list.isEmpty();
  static /*@ nullable @*/ String last(List<String> list) {
    return list.get(list.size() - 1);
  }

  static /*@ nullable @*/ String pastTheEnd(List<String> list) { // expect: precondition|exception
    return list.get(list.size());
  }

  //@ requires list.size() > 1;
  //@ ensures list.get(0) == \old(list.get(1));
  static void removeShifts(List<String> list) {
    list.remove(0);
  }

  //@ requires list.size() > 1;
  //@ ensures list.get(0) == s && list.get(1) == \old(list.get(1));
  static void setKeepsTheRest(List<String> list, String s) {
    list.set(0, s);
  }

  //@ ensures b.size() == \old(b.size());
  static void parametersMayShareState(List<String> a, List<String> b) { // expect: postcondition
    a.clear();
  }

  //@ ensures list.size() == \old(list.size()) && \result.size() == list.size() + 1;
  static List<String> copyIsSeparate(List<String> list) {
    List<String> copy = new ArrayList<>(list);
    copy.add("a");
    return copy;
  }

  //@ requires list.size() == 2;
  //@ ensures list.size() == 2;
  static void sublistWritesThrough(List<String> list) { // expect: postcondition
    list.subList(0, 1).clear();
  }

  //@ ensures \result == 0;
  static int unmodifiableViewChanges() { // expect: postcondition
    List<String> list = new ArrayList<>();
    List<String> view = Collections.unmodifiableList(list);
    list.add("a");
    return view.size();
  }

  //@ ensures \result == 1;
  static int immutableCopyStays() {
    List<String> list = new ArrayList<>();
    list.add("a");
    List<String> copy = List.copyOf(list);
    list.add("b");
    return copy.size();
  }

  //@ ensures \result == b;
  static String asListReads(String a, String b) {
    return Arrays.asList(a, b).get(1);
  }

  //@ ensures \result == a;
  static /*@ nullable @*/ String asListWritesThrough(String a, String b) { // expect: postcondition
    String[] array = {a};
    Arrays.asList(array).set(0, b);
    return array[0];
  }

  //@ ensures \result;
  static boolean asListSeesItsArray(String a, String b) { // expect: postcondition
    String[] array = {a};
    List<String> list = Arrays.asList(array);
    String before = list.get(0);
    array[0] = b;
    return list.get(0) == before;
  }

  //@ normal_behavior ensures \result == 1;
  static int literalList() {
    return List.of("a", "bc").get(0).length();
  }

  //@ normal_behavior requires !list.contains(null);
  static void iteration(List<String> list) {
    for (String s : list) {
      s.length();
    }
  }

  static void elementsMayBeNull(List<String> list) { // expect: null-dereference
    for (String s : list) {
      s.length();
    }
  }

  //@ normal_behavior ensures true;
  static void changedWhileIterating() { // expect: exception
    List<String> list = new ArrayList<>();
    list.add("a");
    for (String s : list) {
      list.add("b");
    }
  }
}
