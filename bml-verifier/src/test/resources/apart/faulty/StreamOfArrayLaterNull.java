// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class StreamOfArrayLaterNull {
  static void run() {
    String[] a = new String[1];
    a[0] = "x";
    Stream<String> s0 = Arrays.stream(a);
    a[0] = null;
    s0.forEach(s -> s.length());
  }
}
