// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class FillInStackTraceOverride {
  static class S extends Exception {
    final String name;

    S() {
      super("a");
      name = "a".trim();
    }

    public Throwable fillInStackTrace() {
      name.length();
      return this;
    }
  }

  static void run() {
    new S();
  }
}
