// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class MapRemoveValueEquals {
  int n = 1;

  //@ invariant n > 0;
  int share() {
    return 10 / n;
  }

  static void run() {
    new MapRemoveValueEquals().go();
  }

  public boolean equals(/*@ nullable @*/ Object o) {
    return share() > 0;
  }

  void go() {
    Map<String, Object> h = new TreeMap<>();
    h.put("a", this);
    n = 0;
    try {
      h.remove("a", "x");
    } finally {
      n = 1;
    }
  }
}
