import java.util.*;
import java.util.function.*;

public class Lib {
  //@ public invariant true;
  public static class H {
    public int n = 1;

    public H() {
      f();
    }

    protected void f() {}
  }
}
