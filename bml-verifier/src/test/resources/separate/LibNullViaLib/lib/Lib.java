import java.util.*;

public class Lib {
  /*@ requires true; @*/
  public static List<String> mk() {
    List<String> l = new ArrayList<>();
    l.add(null);
    return l;
  }

  /*@ requires true; @*/
  public static void f(List<String> l) {
    l.forEach(s -> s.length());
  }
}
