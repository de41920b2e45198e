package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** Refuses more classes before those that a class path keeps would exhaust the heap. */
final class MemoryBudget {
  /** Roughly the bytes of objects that a byte of BML turns into. */
  private static final int DECODED_PER_BYTE = 12;

  private final long limit = Runtime.getRuntime().maxMemory() / 2;
  private final AtomicLong spent = new AtomicLong();

  void checkRoom(Path root) {
    if (spent.get() > limit) {
      throw new BadInputException(
          root.toString(),
          "the classes need more than half of the JVM's "
              + (limit >> 19)
              + " MiB of memory; raise -Xmx");
    }
  }

  void spend(int classBytes, int bmlBytes) {
    spent.addAndGet(classBytes + (long) DECODED_PER_BYTE * bmlBytes);
  }
}
