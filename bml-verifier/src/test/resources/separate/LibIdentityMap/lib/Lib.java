import java.util.*;

public class Lib {
  /*@ requires true; @*/
  public static int f(Map<String, String> m, String k) {
    m.put(k, "b");
    return m.get(new String(k)).length();
  }
}
