import java.util.*;
import java.util.function.*;

public class NullThroughLibraryBox {
  static void run() {
    var b = new Lib.Box<String>();
    b.add(null);
    b.each(s -> s.length());
  }
}
