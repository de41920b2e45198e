import java.util.*;
import java.util.function.*;

public class SuperConstructorInLibrary {
  static class S extends Lib.B {
    String name = "a".trim();

    protected void f() {
      name.length();
    }
  }

  static void run() {
    new S();
  }
}
