// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class CollectRunsHashCode {
  int n;

  final class Bag extends AbstractList<String> {
    public String get(int i) {
      return "";
    }

    public int size() {
      n = 0;
      return 0;
    }
  }

  void go() {
    Bag b = new Bag();
    List<String> o = new ArrayList<>();
    n = 1;
    Stream.of("a").map(x -> b).collect(Collectors.toSet());
    assert n == 1;
  }

  static void run() {
    new CollectRunsHashCode().go();
  }
}
