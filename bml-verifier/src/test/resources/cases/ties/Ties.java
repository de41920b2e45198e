import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What was added need not be found again, nor make the collection grow. */
class Ties {
  static int ignoringCase(String key) {
    Map<String, String> map = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    map.put(key, "a");
    return map.get(key).length();
  }

  static int keepingTies(String key) { // expect: null-dereference
    Map<String, String> map = new TreeMap<>((a, b) -> 1);
    map.put(key, "a");
    return map.get(key).length();
  }

  //@ ensures \result;
  static boolean reversed(String s) {
    Set<String> set = new TreeSet<>(Comparator.reverseOrder());
    set.add(s);
    return set.contains(s);
  }

  //@ ensures \result;
  static boolean neverEqual(String s) { // expect: postcondition
    Set<String> set = new TreeSet<>((a, b) -> 1);
    set.add(s);
    return set.contains(s);
  }

  static final class Forgetful extends LinkedHashMap<String, Boolean> {
    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Boolean> eldest) {
      return true;
    }
  }

  //@ ensures \result;
  static boolean wrapped() {
    Set<String> set = Collections.newSetFromMap(new LinkedHashMap<>());
    set.add("a");
    return set.size() == 1;
  }

  //@ ensures \result;
  static boolean wrappedForgetful() { // expect: postcondition
    Set<String> set = Collections.newSetFromMap(new Forgetful());
    set.add("a");
    return set.size() == 1;
  }
}
