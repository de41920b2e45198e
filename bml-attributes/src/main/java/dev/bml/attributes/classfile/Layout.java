package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.format.AttributeFormat;
import dev.bml.attributes.format.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassReader;

/**
 * Where the parts of a class file lie (JVMS 4.1). Checks every length, so that ASM never allocates
 * what a broken length asks for.
 */
final class Layout {
  /** ASM needs some 40 bytes for an instruction of one byte. */
  static final int MAX_CODE_BYTES = 2 << 20;

  static final int ATTRIBUTE_HEAD = 6;

  /** An attribute, from its name's index up to its end. */
  record Slice(String name, int start, int end) {
    boolean isBml() {
      return name.startsWith(AttributeFormat.PREFIX);
    }
  }

  /** A list of attributes, from its count up to its end. */
  record Table(int start, int end, List<Slice> attributes) {}

  private final String origin;
  private final byte[] bytes;
  private final ClassReader reader;
  private final char[] buffer;
  private final Map<Signature, Table> methods = new LinkedHashMap<>();
  private final List<Slice> misplaced = new ArrayList<>();
  private final Set<String> descriptors = new HashSet<>();
  private final ClassHeader header;
  private final Table type;
  private int at;
  private int codeBytes;

  /** Throws whatever ASM throws if the constant pool is broken or an offset is past the end. */
  Layout(String origin, byte[] bytes) {
    this.origin = origin;
    this.bytes = bytes;
    reader = new ClassReader(bytes);
    buffer = new char[reader.getMaxStringLength()];
    header =
        new ClassHeader(
            Objects.requireNonNull(reader.getClassName()),
            reader.getAccess(),
            reader.getSuperName(),
            List.of(reader.getInterfaces()));
    at = reader.header + 8 + 2 * header.interfaces().size();
    for (int left = u2(); left > 0; left--) {
      at += 6;
      noteMisplaced(table());
    }
    for (int left = u2(); left > 0; left--) {
      readMethod();
    }
    type = table();
    if (at != bytes.length) {
      throw broken("bytes follow its end");
    }
  }

  private void readMethod() {
    Signature signature = new Signature(utf8(at + 2), utf8(at + 4));
    if (descriptors.add(signature.descriptor())
        && !Names.isMethodDescriptor(signature.descriptor())) {
      throw broken("the method " + signature.name() + " has a malformed descriptor");
    }
    at += 6;
    Table table = table();
    if (methods.put(signature, table) != null) {
      throw broken("it has the method " + signature.name() + signature.descriptor() + " twice");
    }
    for (Slice attribute : table.attributes()) {
      if (attribute.name().equals("Code")) {
        readCode(attribute);
      }
    }
    at = table.end();
  }

  private void readCode(Slice code) {
    at = code.start() + ATTRIBUTE_HEAD + 4;
    int length = skipBlock();
    codeBytes += length;
    if (length == 0 || length > 0xFFFF) {
      throw broken("a method has " + length + " bytes of code");
    }
    if (codeBytes > MAX_CODE_BYTES) {
      throw new BadInputException(
          origin, "the class has more than " + MAX_CODE_BYTES + " bytes of code");
    }
    int handlers = u2();
    at += 8 * handlers;
    noteMisplaced(table());
    if (at != code.end()) {
      throw broken("a Code attribute has the wrong length");
    }
  }

  private Table table() {
    int start = at;
    List<Slice> attributes = new ArrayList<>();
    for (int left = u2(); left > 0; left--) {
      int head = at;
      at += 2;
      skipBlock();
      attributes.add(new Slice(utf8(head), head, at));
    }
    return new Table(start, at, attributes);
  }

  /** Skips a length and that many bytes. */
  private int skipBlock() {
    int length = reader.readInt(at);
    at += 4;
    Objects.checkFromIndexSize(at, length, bytes.length);
    at += length;
    return length;
  }

  private void noteMisplaced(Table table) {
    for (Slice attribute : table.attributes()) {
      if (attribute.isBml()) {
        misplaced.add(attribute);
      }
    }
  }

  private int u2() {
    at += 2;
    return reader.readUnsignedShort(at - 2);
  }

  private String utf8(int offset) {
    return Objects.requireNonNull(reader.readUTF8(offset, buffer));
  }

  private BadInputException broken(String cause) {
    return new BadInputException(origin, "the class file is damaged: " + cause);
  }

  ClassHeader header() {
    return header;
  }

  ClassReader reader() {
    return reader;
  }

  /** The attributes of each method, in the order of the file. */
  Map<Signature, Table> methods() {
    return methods;
  }

  /** The attributes of the class itself. */
  Table type() {
    return type;
  }

  /** Attributes under our names on fields or code, where we write none. */
  List<Slice> misplaced() {
    return misplaced;
  }

  /** Our attributes on the class and its methods. */
  List<Slice> bml() {
    List<Slice> all = new ArrayList<>(type.attributes());
    for (Table table : methods.values()) {
      all.addAll(table.attributes());
    }
    all.removeIf(attribute -> !attribute.isBml());
    return all;
  }

  /** The class's proof attributes, of which there should be one at most. */
  List<Slice> proofs() {
    return type.attributes().stream().filter(a -> a.name().equals(AttributeFormat.PROOF)).toList();
  }

  /**
   * Whether any of our attributes is not a proof. A class with no specification may have proofs.
   */
  boolean isSpecified() {
    return !misplaced.isEmpty() || bml().size() > proofs().size();
  }

  int bmlBytes() {
    int size = 0;
    for (List<Slice> attributes : List.of(bml(), misplaced)) {
      for (Slice attribute : attributes) {
        size += attribute.end() - attribute.start();
      }
    }
    return size;
  }

  byte[] content(Slice attribute) {
    return Arrays.copyOfRange(bytes, attribute.start() + ATTRIBUTE_HEAD, attribute.end());
  }
}
