import java.util.*;
import java.util.function.*;

public class LibraryAddsNull {
  static void run() {
    List<String> l = new ArrayList<>();
    l.add("a");
    Lib.pad(l);
    l.forEach(s -> s.length());
  }
}
