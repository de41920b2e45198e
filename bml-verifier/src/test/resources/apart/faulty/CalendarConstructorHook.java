// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class CalendarConstructorHook {
  static class S extends GregorianCalendar {
    final int[] log = {0};

    public void setTimeInMillis(long s) {
      log[0] = 1;
    }
  }

  static void run() {
    new S();
  }
}
