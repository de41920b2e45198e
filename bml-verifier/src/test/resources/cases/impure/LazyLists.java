import java.util.AbstractList;
import java.util.List;

/** A list of the program's may write when it is read, or make its elements anew. */
public class LazyLists {
  static final class Lazy extends AbstractList<int[]> {
    boolean loaded;

    public int[] get(int index) {
      return new int[1];
    }

    public int size() {
      loaded = true;
      return 1;
    }
  }

  static boolean isEmpty(List<int[]> rows, int delay) {
    return delay > 0 ? isEmpty(rows, delay - 1) : rows.isEmpty();
  }

  static boolean isBlank(String text, int delay) {
    return delay > 0 ? isBlank(text, delay - 1) : text.isEmpty();
  }

  //@ ensures !rows.loaded;
  static void inACallee(Lazy rows) {
    rows.loaded = false;
    isBlank("", 1);
  }

  //@ ensures !rows.loaded;
  static void inACalleeFaulty(Lazy rows) { // expect: postcondition
    rows.loaded = false;
    isEmpty(rows, 1);
  }
}
