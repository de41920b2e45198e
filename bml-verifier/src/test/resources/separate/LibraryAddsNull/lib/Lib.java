import java.util.*;
import java.util.function.*;

public class Lib {
  //@ public invariant true;
  public static void pad(List<String> l) {
    l.add(null);
  }
}
