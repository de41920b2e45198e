// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class SuperConstructorRunsLambda {
  static class B2 {
    B2() {
      IntSupplier r = mk();
      r.getAsInt();
    }

    IntSupplier mk() {
      return () -> 0;
    }
  }

  static class S2 extends B2 {
    String name = "a".trim();

    IntSupplier mk() {
      return () -> name.length();
    }
  }

  static void run() {
    new S2();
  }
}
