import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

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

  static long filteredFaulty(List</*@ nullable @*/ String> names) { // expect: null-dereference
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
}
