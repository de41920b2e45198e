package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;

/**
 * Copies a class file with other BML attributes. It splices bytes, since ASM would reorder
 * attributes and could never take a name out of the constant pool again.
 */
final class Splicer {
  private static final int POOL_COUNT_OFFSET = 8;
  private static final int MAX_COUNT = 0xFFFF;
  private static final int UTF8_TAG = 1;

  private final String origin;
  private final byte[] bytes;
  private final Layout layout;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, Integer> nameIndexes = new HashMap<>();
  private int copied;

  /** An attribute to be added. */
  @SuppressWarnings("ArrayRecordComponent") // Only handed over, never compared.
  record Added(String name, byte[] content) {}

  private Splicer(String origin, byte[] bytes, Layout layout) {
    this.origin = origin;
    this.bytes = bytes;
    this.layout = layout;
  }

  /** The class with none of its old BML, and with these attributes after its own. */
  static byte[] splice(
      String origin,
      byte[] bytes,
      Layout layout,
      List<Added> type,
      Map<Signature, List<Added>> methods) {
    SortedSet<String> names = new TreeSet<>();
    type.forEach(added -> names.add(added.name()));
    methods.values().forEach(list -> list.forEach(added -> names.add(added.name())));
    Splicer splicer = new Splicer(origin, bytes, layout);
    splicer.pool(names);
    layout
        .methods()
        .forEach((method, table) -> splicer.table(table, methods.getOrDefault(method, List.of())));
    splicer.table(layout.type(), type);
    return splicer.out.toByteArray();
  }

  /** Our names always go last, even if the pool has them, so that taking them out moves nothing. */
  private void pool(SortedSet<String> names) {
    ClassReader reader = layout.reader();
    Set<Integer> oldNames = new HashSet<>();
    layout.bml().forEach(attribute -> oldNames.add(reader.readUnsignedShort(attribute.start())));
    int count = reader.getItemCount();
    int end = reader.header;
    while (oldNames.contains(count - 1)) {
      count--;
      end = reader.getItem(count) - 1;
    }
    copyUpTo(POOL_COUNT_OFFSET);
    count(count + names.size(), "constant pool");
    copied += 2;
    copyUpTo(end);
    for (String name : names) {
      nameIndexes.put(name, count++);
      out.write(UTF8_TAG);
      u2(name.length());
      out.writeBytes(name.getBytes(StandardCharsets.US_ASCII));
    }
    copied = reader.header;
  }

  private void table(Layout.Table table, List<Added> added) {
    copyUpTo(table.start());
    List<Layout.Slice> kept = table.attributes().stream().filter(a -> !a.isBml()).toList();
    count(kept.size() + added.size(), "attribute table");
    for (Layout.Slice attribute : kept) {
      out.write(bytes, attribute.start(), attribute.end() - attribute.start());
    }
    for (Added attribute : added) {
      u2(Objects.requireNonNull(nameIndexes.get(attribute.name())));
      u2(attribute.content().length >>> 16);
      u2(attribute.content().length);
      out.writeBytes(attribute.content());
    }
    copied = table.end();
  }

  private void copyUpTo(int offset) {
    out.write(bytes, copied, offset - copied);
    copied = offset;
  }

  private void count(int count, String what) {
    if (count > MAX_COUNT) {
      throw new BadInputException(
          origin, "the class's " + what + " has no room for a specification");
    }
    u2(count);
  }

  private void u2(int value) {
    out.write(value >>> 8);
    out.write(value);
  }
}
