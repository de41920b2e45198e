import java.util.*;

public class Lib {
  /*@ requires true; @*/ static <T> List<T> sorted(List<T> l) {
    return l.stream().sorted().toList();
  }
}
