// A library and its client together let null in.
import java.util.*;

public class LibNullVector {
  public static void run() {
    Vector<String> v = new Vector<>();
    v.setSize(1);
    Lib.f(v);
  }
}
