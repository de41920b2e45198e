import java.util.*;
import java.util.function.*;

public class LibraryPassesNullToLambda {
  static void run() {
    Lib.call(s -> s.length());
  }
}
