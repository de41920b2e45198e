// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class CloneDeepOnlySometimes {
  static final class H implements Cloneable {
    private int[] a = {1};
    private int k = 0;

    //@ private invariant a.length == 1 && a[0] > k && k >= 0;
    H copy(boolean deep) throws CloneNotSupportedException {
      H c = (H) super.clone();
      if (deep) c.a = new int[] {c.a[0]};
      return c;
    }

    void reset() {
      k = 0;
      a[0] = 1;
    }

    void up() {
      a[0] = 5;
      k = 4;
    }

    void chk() {
      assert a[0] > k;
    }
  }

  static void run() throws Exception {
    H h = new H();
    h.up();
    h.copy(false).reset();
    h.chk();
  }
}
