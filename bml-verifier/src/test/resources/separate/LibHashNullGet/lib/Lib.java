import java.util.*;

public class Lib {
  static class K {
    public String toString() {
      return "k";
    }
  }

  /*@ requires true; @*/
  public static int f(List<String> l) {
    return l.isEmpty() ? 0 : String.valueOf(l.get(0)).length();
  }

  /*@ requires true; @*/
  public static int g(Object o) {
    return o.toString().length();
  }
}
