package dev.bml.attributes.classfile;

import org.objectweb.asm.ClassReader;

/**
 * ASM's reader, with a bound on its work. ASM follows counts and lengths inside attributes without
 * checking them, and copies a bootstrap method's arguments for each call site, so a small file can
 * ask for any amount of memory.
 */
final class BoundedReader extends ClassReader {
  /** Twice what a class with the most code that we allow needs. */
  private static final int MAX_READS = 8 << 20;

  /** Has no initializer, since the superclass's constructor already counts. */
  private long reads;

  BoundedReader(byte[] bytes) {
    super(bytes);
  }

  @Override
  public int readUnsignedShort(int offset) {
    spend(1);
    return super.readUnsignedShort(offset);
  }

  @Override
  public int readInt(int offset) {
    spend(1);
    return super.readInt(offset);
  }

  @Override
  public byte[] readBytes(int offset, int length) {
    spend(Math.max(0, length / Integer.BYTES));
    return super.readBytes(offset, length);
  }

  private void spend(int amount) {
    reads += amount;
    if (reads > MAX_READS) {
      throw new IllegalArgumentException("the class file asks for more than it holds");
    }
  }
}
