// expect somewhere: a subclass of a collection is misused.

import java.util.*;

public class SubListGetIface {
  static class Q extends ArrayList<String> {
    public boolean add(String s) {
      return super.add(s);
    }
  }

  public static void run() {
    List<String> l = new Q();
    l.get(0);
  }
}
