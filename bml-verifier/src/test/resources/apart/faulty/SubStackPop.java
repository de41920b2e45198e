// expect somewhere: a subclass of a collection is misused.

import java.util.*;

public class SubStackPop {
  static class Q extends ArrayDeque<String> {
    public String toString() {
      return "q";
    }

    public void push(String s) {
      super.push(s);
    }
  }

  public static void run() {
    new Q().pop();
  }
}
