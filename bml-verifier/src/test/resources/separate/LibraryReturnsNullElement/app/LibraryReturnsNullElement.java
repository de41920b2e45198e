import java.util.*;
import java.util.function.*;

public class LibraryReturnsNullElement {
  static void run() {
    Lib.mk().forEach(s -> s.length());
  }
}
