// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class EnumSetByClassParameter {
  static <E extends Enum<E>> int all(Class<E> c) {
    return EnumSet.allOf(c).size();
  }

  enum B {
    X;
    final int k;

    B() {
      k = all(B.class);
    }
  }

  static void run() {
    B b = B.X;
  }
}
