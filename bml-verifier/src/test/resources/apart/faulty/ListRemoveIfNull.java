// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class ListRemoveIfNull {
  static void run() {
    List<String> l = new ArrayList<>();
    l.add(null);
    l.removeIf(s -> s.isEmpty());
  }
}
