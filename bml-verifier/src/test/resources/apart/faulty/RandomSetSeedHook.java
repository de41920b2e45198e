// expect somewhere: run() goes wrong on the JVM
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

public class RandomSetSeedHook {
  static class S extends Random {
    final int[] log = {0};

    S() {
      super(1);
    }

    public void setSeed(long s) {
      log[0] = 1;
    }
  }

  static void run() {
    new S();
  }
}
