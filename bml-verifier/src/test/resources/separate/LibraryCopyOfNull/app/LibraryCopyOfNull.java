import java.util.*;
import java.util.function.*;

public class LibraryCopyOfNull {
  static void run() {
    List<String> l = new ArrayList<>();
    l.add("a");
    l.add(null);
    Lib.cp(l);
  }
}
