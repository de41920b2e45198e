import java.util.*;

/** What a guarded part of a specification yields says nothing about its guard. */
public class GuardedCalls {
  enum Light {
    RED,
    GREEN
  }

  record Label(String text) {}

  //@ ensures \result == text;
  static /*@ pure @*/ String same(String text) {
    return text;
  }

  //@ ensures \result == (light == Light.RED);
  //@ ensures !\result ==> light == Light.GREEN;
  static /*@ pure @*/ boolean stops(Light light) {
    return light == Light.RED;
  }

  //@ requires value instanceof String ==> same((String) value).length() > 0;
  static char initial(Object value) {
    return value instanceof String ? ((String) value).charAt(0) : ' ';
  }

  //@ requires value instanceof String ==> same((String) value).length() > 0;
  static char initialFaulty(Object value) { // expect: cast
    return ((String) value).charAt(0);
  }

  //@ requires value instanceof Light ==> stops((Light) value);
  //@ ensures \result == Light.RED;
  static Light light(Object value) {
    return value instanceof Light ? (Light) value : Light.RED;
  }

  //@ requires value instanceof Light ==> stops((Light) value);
  static Light lightFaulty(Object value) { // expect: cast
    return (Light) value;
  }

  //@ requires value instanceof String[] ==> Arrays.copyOf((String[]) value, 1).length == 1;
  static int count(Object value) {
    return value instanceof String[] ? ((Object[]) value).length : 0;
  }

  //@ requires value instanceof String[] ==> Arrays.copyOf((String[]) value, 1).length == 1;
  static int countFaulty(Object value) { // expect: cast
    return ((Object[]) value).length;
  }

  //@ requires value instanceof String ==> new Label((String) value).text().length() > 0;
  static char labelled(Object value) {
    return value instanceof String ? ((String) value).charAt(0) : ' ';
  }

  //@ requires value instanceof String ==> new Label((String) value).text().length() > 0;
  static char labelledFaulty(Object value) { // expect: cast
    return ((String) value).charAt(0);
  }

  //@ requires text != null ==> new Label(text).text() == text;
  static int width(/*@ nullable @*/ String text) {
    return text == null ? 0 : text.length();
  }

  //@ requires text != null ==> new Label(text).text() == text;
  static int widthFaulty(/*@ nullable @*/ String text) { // expect: null-dereference
    return text.length();
  }

  //@ requires value instanceof String ==> (prefix + (String) value).length() >= 0;
  static String prefixed(Object value, String prefix) {
    return prefix.isEmpty() && value instanceof String ? (String) value : prefix;
  }

  //@ requires value instanceof String ==> (prefix + (String) value).length() >= 0;
  static String prefixedFaulty(Object value, String prefix) { // expect: cast
    return prefix.isEmpty() ? (String) value : prefix;
  }

  //@ requires value instanceof String ==> new String[] {(String) value}[0].length() > 0;
  static char listed(Object value) {
    return value instanceof String ? ((String) value).charAt(0) : ' ';
  }

  //@ requires value instanceof String ==> new String[] {(String) value}[0].length() > 0;
  static char listedFaulty(Object value) { // expect: cast
    return ((String) value).charAt(0);
  }

  //@ requires (\forall String name; names.contains(name); same(name).length() > 0);
  //@ ensures \result ==> wanted.length() > 0;
  static boolean has(Set<String> names, String wanted) {
    return names.contains(wanted);
  }

  //@ requires (\forall String name; names.contains(name); same(name).length() > 0);
  //@ ensures \result;
  static boolean hasFaulty(Set<String> names, char[] wanted) { // expect: postcondition
    return names.contains(new String(wanted));
  }

  //@ requires (\forall String key; map.containsKey(key); Objects.requireNonNull(key).length() > 0);
  //@ ensures \result ==> wanted.length() > 0;
  static boolean maps(Map<String, String> map, String wanted) {
    return map.containsKey(wanted);
  }

  //@ requires (\forall String key; map.containsKey(key); Objects.requireNonNull(key).length() > 0);
  //@ ensures \result;
  static boolean mapsFaulty(Map<String, String> map, char[] wanted) { // expect: postcondition
    return map.containsKey(new String(wanted));
  }
}
