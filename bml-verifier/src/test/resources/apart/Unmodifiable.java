import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Changing a collection that is known to be unmodifiable is misuse. */
public class Unmodifiable {
  private static final List<String> ROLES = List.of("admin");

  static void copy() {
    new ArrayList<>(ROLES).add("user");
  }

  static String joined() {
    return String.join(",", ROLES);
  }

  static void constant() { // expect: precondition
    ROLES.add("user");
  }

  static void view() { // expect: precondition
    Map.of("a", 1).keySet().remove("a");
  }

  static void either(boolean empty) {
    List<String> roles = empty ? List.of() : new ArrayList<>();
    if (!empty) {
      roles.add("user");
    }
  }

  static void eitherFaulty(boolean empty) { // expect: precondition
    List<String> roles = empty ? List.of() : new ArrayList<>();
    roles.add("user");
  }
}
