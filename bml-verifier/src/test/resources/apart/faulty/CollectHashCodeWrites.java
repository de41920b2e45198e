// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class CollectHashCodeWrites {
  int n;

  public int hashCode() {
    n = 0;
    return 1;
  }

  void go() {
    n = 1;
    Stream.of(this).collect(Collectors.toSet());
    assert n == 1;
  }

  static void run() {
    new CollectHashCodeWrites().go();
  }
}
