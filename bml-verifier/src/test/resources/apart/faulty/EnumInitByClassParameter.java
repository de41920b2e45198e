// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class EnumInitByClassParameter {
  static class A {
    static int n = 1;
  }

  enum B {
    X;

    static {
      A.n = 0;
    }
  }

  static <E extends Enum<E>> void all(Class<E> c) {
    EnumSet.allOf(c);
  }

  static void run() {
    A.n = 1;
    all(B.class);
    assert A.n == 1;
  }
}
