// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class PropertiesValuesPart {
  static final class I {
    int q = 1;

    //@ ensures q == 1;
    //@ pure
    I() {}

    //@ assignable q;
    //@ ensures q == 0;
    void zero() {
      q = 0;
    }
  }

  static final class O {
    final I i;

    //@ invariant i.q > 0;
    //@ requires x.q > 0;
    //@ ensures i == x;
    //@ pure
    O(I x) {
      i = x;
    }

    int share() {
      return 10 / i.q;
    }
  }

  static void run() {
    I i = new I();
    O o = new O(i);
    Properties p = new Properties();
    p.put("a", i);
    for (Object v : p.values()) if (v instanceof I k) k.zero();
    o.share();
  }
}
