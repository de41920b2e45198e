// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class ToArrayBehindView {
  static void run() {
    String[] a = {"x"};
    List<String> l = Arrays.asList(a);
    new ArrayList<String>().toArray(a);
    l.forEach(s -> s.length());
  }
}
