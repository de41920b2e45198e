import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

public class Maps {
  //@ normal_behavior ensures \result == 1;
  static int otherKeysStay() {
    Map<String, Integer> map = new HashMap<>();
    map.put("a", 1);
    map.put("b", 2);
    return map.get("a");
  }

  //@ requires a != b;
  //@ ensures \result == 1;
  static int keysMayBeEqual(String a, String b) { // expect: postcondition
    Map<String, Integer> map = new HashMap<>();
    map.put(a, 1);
    map.put(b, 2);
    return map.get(a);
  }

  //@ normal_behavior ensures (\result != null) ==> map.containsKey(key);
  static /*@ nullable @*/ Integer reading(Map<String, Integer> map, String key) {
    return map.get(key);
  }

  //@ requires map.containsKey(key);
  static int valueMayBeNull(Map<String, Integer> map, String key) { // expect: null-dereference
    return map.get(key);
  }

  //@ requires !map.containsValue(null);
  static int withDefault(Map<String, Integer> map, String key) {
    return map.getOrDefault(key, 0);
  }

  //@ requires !map.containsValue(null);
  static void entries(Map<String, String> map) {
    for (Map.Entry<String, String> entry : map.entrySet()) {
      entry.getValue().length();
    }
  }

  //@ requires !map.containsValue(null) && !map.containsKey(null);
  static void keys(Map<String, String> map) {
    for (String key : map.keySet()) {
      map.get(key).length();
    }
  }

  //@ requires map.containsKey(key);
  //@ ensures map.containsKey(key);
  static void keySetWritesThrough(Map<String, Integer> map, String key) { // expect: postcondition
    map.keySet().remove(key);
  }

  //@ normal_behavior ensures \result == 1;
  static int setsHoldOneOfEach(String s) {
    Set<String> set = new HashSet<>();
    set.add(s);
    set.add(s);
    return set.size();
  }

  record Task(int rank, String name) implements Comparable<Task> {
    @Override
    public int compareTo(Task other) {
      return Integer.compare(rank, other.rank);
    }
  }

  //@ requires !a.equals(b);
  //@ ensures \result == 2;
  static int orderMayDisagreeWithEquals(Task a, Task b) { // expect: postcondition
    Set<Task> set = new TreeSet<>();
    set.add(a);
    set.add(b);
    return set.size();
  }

  //@ requires set.contains(key);
  //@ ensures \result;
  static boolean keysMayChange(Set<List<String>> set, List<String> key) { // expect: postcondition
    key.add("a");
    return set.contains(key);
  }

  //@ normal_behavior ensures \result == 2;
  static int literalMap() {
    return Map.of("a", 1, "b", 2).get("b");
  }
}
