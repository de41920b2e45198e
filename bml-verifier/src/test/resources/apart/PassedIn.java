import java.util.ArrayList;
import java.util.List;

/** A write through a parameter is the caller's. Until that has looked, nothing may rely on the holder. */
public class PassedIn {
  static final class Menu {
    private final List<String> dishes = new ArrayList<>();
    //@ invariant dishes.size() > 0;

    Menu() {
      dishes.add("soup");
    }

    List<String> dishes() {
      return dishes;
    }

    int share(int total) {
      return total / dishes.size();
    }
  }

  static int usesFirst(Menu menu, List<String> list) {
    int share = menu.share(1);
    list.clear();
    return share;
  }

  static int usesAfterwards(Menu menu, List<String> list) { // expect: invariant
    list.clear();
    return menu.share(1);
  }

  static class Stack {
    private final List<String> items = new ArrayList<>();

    //@ ensures \result == items.size();
    /*@ pure @*/ int size() {
      return items.size();
    }

    final void push(String item) {
      items.add(item);
    }

    final void reset() {
      items.clear();
    }
  }

  /** The part lies two levels down, and other objects of its class are nobody's part. */
  static final class History {
    private final Stack done = new Stack();
    private final Stack undone = new Stack();
    //@ invariant done.size() > 0;

    History() {
      done.push("start");
    }

    void forget() {
      undone.reset();
    }

    void forgetFaulty() { // expect: invariant
      done.reset();
    }
  }
}
