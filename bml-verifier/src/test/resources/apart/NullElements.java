import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A null is a problem only where it can get to code that relies on there being none. */
public class NullElements {
  static void nobodyRelies(Map<String, String> book) {
    List<String> names = new ArrayList<>();
    names.add(book.get("host"));
    names.forEach(name -> System.out.println(name));
  }

  static void somebodyRelies(Map<String, String> book) { // expect: nullity
    List<String> names = new ArrayList<>();
    names.add(book.get("host"));
    names.forEach(name -> System.out.println(name.trim()));
  }

  static long passedOn(List<String> given, Map<String, String> book) {
    List<String> names = new ArrayList<>();
    for (String name : given) {
      names.add(name);
    }
    if (book.containsKey("host")) {
      names.add(book.get("host"));
    }
    return names.stream().filter(name -> name.isBlank()).count();
  }

  static long filtered(List</*@ nullable @*/ String> names) {
    return names.stream().filter(name -> name != null && !name.isEmpty()).map(String::trim).count();
  }

  static long filteredFaulty(List</*@ nullable @*/ String> names) { // expect: nullity
    return names.stream().filter(name -> name == null || !name.isEmpty()).map(String::trim).count();
  }

  static long range() {
    String[] names = new String[2];
    names[0] = "a";
    return Arrays.stream(names, 0, 1).filter(name -> name.isBlank()).count();
  }

  static long rangeFaulty() { // expect: nullity
    String[] names = new String[2];
    names[0] = "a";
    return Arrays.stream(names, 0, 2).filter(name -> name.isBlank()).count();
  }

  static boolean hasText(/*@ nullable @*/ String text) {
    return text != null && !text.isEmpty();
  }

  static long filteredByHelper(List</*@ nullable @*/ String> names) {
    return names.stream().filter(NullElements::hasText).map(String::trim).count();
  }

  static void removedByMerge(Map<String, Integer> counts) {
    counts.merge("a", 1, (count, one) -> count > 1 ? count - 1 : null);
  }

  static void sortedCopy(List<String> names) {
    Arrays.sort(names.toArray(new String[0]), (a, b) -> a.compareTo(b));
  }

  static Map<String, Long> wordCount(String text) {
    return Arrays.stream(text.split(" "))
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  /** One lambda is made by both constructors. */
  static final class TwoConstructors { // all verified
    final Function<String, String> trim = text -> text.trim();

    TwoConstructors() {}

    TwoConstructors(int unused) {}
  }
}
