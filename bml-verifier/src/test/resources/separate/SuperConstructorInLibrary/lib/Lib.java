import java.util.*;
import java.util.function.*;

public class Lib {
  //@ public invariant true;
  public static class B {
    //@ public invariant true;
    public B() {
      f();
    }

    protected void f() {}
  }
}
