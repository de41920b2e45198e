import java.util.*;
import java.util.stream.Collectors;

/** A class with JML has a record of the casts that the compiler added. */
class RecordedCasts {
  //@ requires true;
  static void added(List<Map<String, String>> rows) {
    rows.stream().map(r -> r).forEach(m -> { String s = m.get("a"); });
  }

  static void written(List<Map<String, Object>> rows) { // expect: cast
    rows.stream().map(r -> r).forEach(m -> { String s = (String) m.get("a"); });
  }

  static void writtenAsPrimitive(List<Map<String, Object>> rows) { // expect: cast
    rows.stream().map(r -> r).forEach(m -> { if (m.get("a") != null) { int n = (int) m.get("a"); } });
  }

  static void writtenToAnotherType(List<Map<String, String>> rows, Object o) {
    rows.stream().map(r -> r).forEach(m -> { String s = m.get("a"); });
    Integer n = o instanceof Integer ? (Integer) o : null;
  }

  @SuppressWarnings("unchecked")
  static void afterAnUncheckedCast(List<Map<String, Object>> rows) { // expect: cast
    rows.stream().map(r -> r).forEach(m -> { String s = ((Map<String, String>) (Map<?, ?>) m).get("a"); });
  }

  static void needless(List<String> words) {
    if (!words.isEmpty()) { String s = (String) words.get(0); }
  }
}

/** Without JML, only generic types can vouch for a cast. */
class UnrecordedCasts {
  record Row(Map<String, Object> any, Map<String, String> text) {}

  static void parameter(List<Map<String, String>> rows) {
    rows.forEach(m -> { String s = m.get("a"); });
  }

  static void parameterWritten(List<Map<String, Object>> rows) { // expect: cast
    rows.forEach(m -> { String s = (String) m.get("a"); });
  }

  static void hiddenWritten(List<Map<String, Object>> rows) { // expect: cast
    rows.stream().map(r -> r).forEach(m -> { String s = (String) m.get("a"); });
  }

  static void afterAReference(List<Row> rows) {
    rows.stream().map(Row::text).forEach(m -> { String s = m.get("a"); });
  }

  static void afterAReferenceWritten(List<Row> rows) { // expect: cast
    rows.stream().map(Row::any).forEach(m -> { String s = (String) m.get("a"); });
  }

  static void local(List<Row> rows) {
    rows.forEach(r -> { Map<String, String> m = r.text(); String s = m.get("a"); });
  }

  static void localWritten(List<Row> rows) { // expect: cast
    rows.forEach(r -> { Map<String, Object> m = r.any(); String s = (String) m.get("a"); });
  }

  static void byTheTarget(Map<String, String> map) {
    map.entrySet().stream().collect(Collectors.groupingBy(e -> { String s = e.getValue(); return 1; }));
  }

  static void byTheTargetWritten(Map<String, Object> map) { // expect: cast
    map.entrySet().stream().collect(Collectors.groupingBy(e -> { String s = (String) e.getValue(); return 1; }));
  }

  static void accumulator(List<Map<String, String>> rows, Map<String, Object> first) { // expect: cast
    rows.stream().reduce(first, (all, m) -> { String s = (String) all.get("a"); return all; }, (a, b) -> a);
  }

  static void mixedWithAHiddenType(List<Map<String, Object>> rows) { // expect: cast
    rows.stream().map(r -> r).forEach(m -> { String s = (String) Objects.requireNonNullElse(m.get("a"), ""); });
  }

  static Runnable captured(Map<String, String> map) {
    return new Runnable() {
      public void run() {
        String s = map.get("a");
      }
    };
  }

  static Runnable capturedWritten(Map<String, Object> map) { // expect: cast
    return new Runnable() {
      public void run() { // expect: cast
        String s = (String) map.get("a");
      }
    };
  }
}
