// A library and its client together let null in.
import java.util.*;

public class LibOwnListNull {
  static class L extends ArrayList<String> {
    public boolean add(String s) {
      s.length();
      return true;
    }
  }

  public static void run() {
    Lib.f(new L());
  }
}
