import java.util.*;
import java.util.function.*;

public class WrittenCasts {
  static String ofMixedList() { // expect: cast
    return (String) List.of(1, "a").get(0);
  }

  static Supplier<String> inALambda(Map<String, Object> m) { // expect: cast
    return () -> (String) m.get("a");
  }

  static <T> String ofAVariable(T t) { // expect: cast
    return (String) t;
  }

  static String ofAWildcard(List<?> l) { // expect: cast
    return l.isEmpty() ? "" : "" + (String) l.get(0);
  }

  static /*@ nullable @*/ String ofALowerBound(List<? super String> l) { // expect: cast
    return l.isEmpty() ? "" : (String) l.get(0);
  }

  static /*@ nullable @*/ String ofObjects(Map<String, Object> m) { // expect: cast
    return (String) m.get("a");
  }

  static /*@ nullable @*/ String ofAnOptional(Optional<Object> o) { // expect: cast
    return (String) o.map(x -> x).orElse("");
  }

  static /*@ nullable @*/ String ofADiamond(List<Object> l) { // expect: cast
    return l.isEmpty() ? "" : (String) new ArrayList<>(l).get(0);
  }

  static /*@ nullable @*/ String ofEitherList(boolean b, List<String> s, List<Integer> n) { // expect: cast
    return (String) (b ? s : n).stream().findFirst().orElse(null);
  }

  static String ofARequired(Object o) { // expect: cast
    return (String) Objects.requireNonNull(o);
  }

  static Function<Object, String> ofALambdaParameter() { // expect: cast
    return o -> (String) o;
  }

  static void ofRows(List<Map<String, Object>> rows) { // expect: cast
    rows.forEach(row -> System.out.println((String) row.get("a")));
  }

  static void ofEntries(Map<String, Object> m) { // expect: cast
    m.entrySet().stream().forEach(entry -> System.out.println((String) entry.getValue()));
  }

  static void erasedInEntries(Map<String, String> m) {
    m.entrySet().stream().forEach(entry -> System.out.println(entry.getValue()));
  }

  static Function<Optional<Object>, String> ofAReturnedLambda() { // expect: cast
    return o -> (String) o.orElse("");
  }

  static class Outer<T> {
    T item;

    Outer(T item) {
      this.item = item;
    }

    class Inner {
      String text() { // expect: cast
        return (String) item;
      }
    }
  }

  static /*@ nullable @*/ String erased(Map<String, List<String>> m) {
    List<String> l = m.get("a");
    return l == null || l.isEmpty() ? null : l.get(0);
  }

  static Supplier<Integer> erasedInALambda(Map<String, String> m) {
    return () -> {
      String s = m.get("a");
      return s == null ? 0 : s.length();
    };
  }

  static int afterATest(Object o) {
    return o instanceof String ? ((String) o).length() : 0;
  }
}
