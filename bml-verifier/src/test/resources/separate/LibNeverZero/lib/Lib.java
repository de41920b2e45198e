import java.util.*;

public class Lib {
  /*@ requires true; @*/
  public static int f(Map<String, String> m) {
    m.put("a", "b");
    return m.get("a").length();
  }
}
