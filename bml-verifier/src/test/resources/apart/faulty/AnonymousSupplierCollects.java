// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class AnonymousSupplierCollects {
  static final class H {
    final List<String> m = new ArrayList<>();

    //@ invariant m.size() == 0;
    void chk() {
      assert m.size() == 0;
    }
  }

  static void run() {
    H h = new H();
    List<String> l = h.m;
    Stream.of("a")
        .collect(
            Collectors.toCollection(
                new Supplier<List<String>>() {
                  public List<String> get() {
                    return l;
                  }
                }));
    h.chk();
  }
}
