import java.util.*;
import java.util.function.*;

public class SuperConstructorInvariant {
  static class S extends Lib.H {
    int k = 1;

    //@ invariant k > 0;
    protected void f() {
      int x = 10 / k;
    }
  }

  static void run() {
    new S();
  }
}
