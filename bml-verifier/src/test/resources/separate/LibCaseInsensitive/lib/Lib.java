import java.util.*;

public class Lib {
  /*@ requires true; @*/
  public static void f(Set<String> s) {
    s.clear();
    s.add("a");
    s.add("A");
    assert s.size() == 2;
  }
}
