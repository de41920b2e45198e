import java.util.*;

/** The cast that javac adds is no proof of a type that the callee only claims. */
public class UncheckedResults {
  static class Buffer<T> {
    @SuppressWarnings("unchecked")
    private final T[] slots = (T[]) new Object[1];

    T[] slots() {
      return slots;
    }
  }

  static int capacity() {
    Buffer<?> buffer = new Buffer<String>();
    Object[] slots = buffer.slots();
    return slots.length;
  }

  static int capacityFaulty() { // expect: cast
    String[] slots = new Buffer<String>().slots();
    return slots.length;
  }

  static class Settings {
    private final Map<String, Object> values = new HashMap<>();

    //@ assignable \nothing;
    @SuppressWarnings("unchecked")
    /*@ nullable @*/ <T> T get(String key) {
      return (T) values.get(key);
    }
  }

  static void reads(Settings settings) {
    Object value = settings.get("name");
    String name = value instanceof String ? (String) value : "";
  }

  static void readsFaulty(Settings settings) { // expect: cast
    String name = settings.get("name");
  }

  @SuppressWarnings("unchecked")
  static <T> T as(Object value) {
    return (T) value;
  }

  static String converts() {
    return as("one");
  }

  static String convertsFaulty() { // expect: cast
    return as(1);
  }

  static String byClass(Object value) {
    return value instanceof String ? String.class.cast(value) : "";
  }

  static String byClassFaulty(Object value) { // expect: precondition
    return String.class.cast(value);
  }
}
