// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class HashtableValueEquals {
  int n = 1;

  //@ invariant n > 0;
  int share() {
    return 10 / n;
  }

  static void run() {
    new HashtableValueEquals().go();
  }

  public boolean equals(/*@ nullable @*/ Object o) {
    return share() > 0;
  }

  void go() {
    Hashtable<String, Object> h = new Hashtable<>();
    h.put("a", this);
    n = 0;
    h.containsValue("x");
    n = 1;
  }
}
