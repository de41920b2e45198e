import java.util.*;

public class Lib {
  /*@ requires true; @*/
  public static void f(List<String> l) {
    l.forEach(s -> s.length());
  }
}
