import java.util.*;

public class Lib {
  /*@ requires true; @*/
  public static void put(
      List<String> l,
      /*@ nullable @*/
      String s) {
    l.add(s);
  }

  /*@ requires true; @*/
  public static List<String> snap(List<String> l) {
    return List.copyOf(l);
  }
}
