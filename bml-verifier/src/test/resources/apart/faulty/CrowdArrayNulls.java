// expect somewhere: run() goes wrong on the JVM
import java.util.*;

class CrowdArrayNulls {
  private static /*@ nullable @*/ Object s;

  private static void sink(Object x) {
    s = x;
  } /*@ requires true; @*/

  private static void fill() {
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
    sink(new Object());
  }

  /*@ requires true; @*/ private static void put() {
    Object y = new String[1];
    sink(w(w(w(y))));
  }

  private static Object w(Object x) {
    Object[] a = {x};
    return a[0];
  }

  static void run() {
    put();
    if (s instanceof String[] a) Arrays.stream(a).forEach(x -> x.length());
  }
}
