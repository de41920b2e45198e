package dev.bml.runtime.agent;

import dev.bml.attributes.format.AttributeFormat;
import dev.bml.runtime.instrument.Instrumenter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * What the constant pool says of a class. Most classes that a JVM loads need no more reading.
 *
 * @param related the class around it, and the interfaces of its lambdas
 * @param checked whether it has its checks already
 */
record Outline(boolean specified, boolean checked, List<String> supertypes, List<String> related) {
  private static final int UTF8 = 1;
  private static final int INVOKE_DYNAMIC = 18;
  private static final int VERSION_OFFSET = 6;
  private static final byte[] CLASS_ATTRIBUTE =
      AttributeFormat.CLASS.getBytes(StandardCharsets.UTF_8);
  private static final byte[] METHOD_ATTRIBUTE =
      AttributeFormat.METHOD.getBytes(StandardCharsets.UTF_8);
  private static final byte[] MARK = Instrumenter.MARK.getBytes(StandardCharsets.UTF_8);

  /** Throws a {@link RuntimeException} if the bytes are no class. */
  static Outline of(byte[] original) {
    byte[] bytes = original;
    if (bytes[VERSION_OFFSET + 1] > Opcodes.V17) {
      // ASM refuses a version that it does not know, although the pool has the same form.
      bytes = original.clone();
      bytes[VERSION_OFFSET + 1] = Opcodes.V17;
    }
    ClassReader reader = new ClassReader(bytes);
    List<String> supertypes = new ArrayList<>(List.of(reader.getInterfaces()));
    if (reader.getSuperName() != null) {
      supertypes.add(reader.getSuperName());
    }
    List<String> related = new ArrayList<>();
    String name = reader.getClassName();
    if (name.indexOf('$') > 0) {
      related.add(name.substring(0, name.indexOf('$')));
    }
    boolean specified = false;
    boolean checked = false;
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int item = 1; item < reader.getItemCount(); item++) {
      int at = reader.getItem(item);
      int tag = at == 0 ? 0 : bytes[at - 1];
      if (tag == UTF8) {
        int end = at + 2 + reader.readUnsignedShort(at);
        specified |=
            is(bytes, at + 2, end, CLASS_ATTRIBUTE) || is(bytes, at + 2, end, METHOD_ATTRIBUTE);
        checked |= is(bytes, at + 2, end, MARK);
      } else if (tag == INVOKE_DYNAMIC) {
        String descriptor =
            reader.readUTF8(reader.getItem(reader.readUnsignedShort(at + 2)) + 2, buffer);
        int result = descriptor.indexOf(")L");
        if (result >= 0) {
          related.add(descriptor.substring(result + 2, descriptor.length() - 1));
        }
      }
    }
    return new Outline(specified, checked, supertypes, related);
  }

  private static boolean is(byte[] bytes, int from, int to, byte[] text) {
    return to - from == text.length && Arrays.equals(bytes, from, to, text, 0, text.length);
  }
}
