// A library and its client together let null in.
import java.util.*;
import java.util.function.*;

public class LibSupplierNull {
  static class K implements Iterable<String> {
    public
    /*@ nullable @*/
    Iterator<String> iterator() {
      return null;
    }
  }

  public static void run() {
    Lib.h(new K());
  }
}
