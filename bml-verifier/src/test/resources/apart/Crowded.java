import java.util.ArrayList;
import java.util.List;

/** More lists meet in one field than the analysis tells apart, and the part comes last. */
public class Crowded {
  static final class Menu {
    private final List<String> dishes = new ArrayList<>();
    //@ invariant dishes.size() > 0;

    Menu() {
      dishes.add("soup");
    }

    List<String> dishes() {
      return dishes;
    }

    void add() {
      dishes.add("salad");
    }
  }

  private static List<String> last = new ArrayList<>();

  static void others() {
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
    last = new ArrayList<>();
  }

  static void keep(Menu menu) {
    last = menu.dishes();
  }

  static int read() {
    return last.size();
  }

  static void wipe() { // expect: invariant
    last.clear();
  }
}
