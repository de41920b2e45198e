// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class SuperConstructorDowncast {
  static class B {
    B() {
      show(this);
    }
  }

  static void show(B b) {
    if (b instanceof S s) s.name.length();
  }

  static class S extends B {
    String name = "a".trim();
  }

  static void run() {
    new S();
  }
}
