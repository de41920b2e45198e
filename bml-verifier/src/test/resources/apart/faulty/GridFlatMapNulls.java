// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class GridFlatMapNulls {
  static void run() {
    String[][] g = new String[2][2];
    Arrays.stream(g).flatMap(Arrays::stream).forEach(s -> s.length());
  }
}
