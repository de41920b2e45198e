import java.util.*;
import java.util.function.*;

public class Lib {
  //@ public invariant true;
  public static List<String> mk() {
    List<String> l = new ArrayList<>();
    l.add("a");
    l.add(null);
    return l;
  }
}
