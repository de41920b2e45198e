import java.util.*;

public class Lib {
  /*@ requires true; @*/
  public static int f(Iterator<String> i) {
    return i.hasNext() ? 1 : 0;
  }

  /*@ requires true; @*/
  public static int g(CharSequence s) {
    return s.toString().length();
  }

  /*@ requires true; @*/
  public static int h(Iterable<String> s) {
    int k = 0;
    for (String x : s) k = 1;
    return k;
  }
}
