import java.util.*;
import java.util.function.*;

public class Lib {
  //@ public invariant true;
  public static List<String> cp(List<String> l) {
    return List.copyOf(l);
  }
}
