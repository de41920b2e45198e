import java.util.*;

public class Lib {
  /*@ requires true; @*/
  public static List<String> f(List<String> l) {
    return List.copyOf(l);
  }
}
