// expect somewhere: null gets to a parameter or a use that does not allow it.
import java.util.*;

public class NullArrComparator {
  static class K implements Comparator<String[]> {
    public int compare(String[] a, String[] b) {
      return a.length > 0 && b.length > 0 ? a[0].compareTo(b[0]) : 0;
    }
  }

  public static void run() {
    List<String[]> l = new ArrayList<>();
    l.add(new String[1]);
    l.add(new String[1]);
    l.sort(new K());
  }
}
