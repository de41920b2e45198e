package dev.bml.attributes.format;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the format's primitives. Nothing is allocated that the bytes read do not pay for. */
final class Input {
  private final String origin;
  private final List<String> strings = new ArrayList<>();
  private final Map<String, Type> types = new HashMap<>();
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private long characters;

  private long version = Envelope.VERSION;

  Input(String origin) {
    this.origin = origin;
  }

  /** Goes on with other bytes. The constant table lives on. */
  void start(byte[] content, int from, int to) {
    bytes = ByteBuffer.wrap(content, from, to - from);
  }

  void end() {
    if (bytes.hasRemaining()) {
      throw damaged(bytes.remaining() + " bytes are left over");
    }
  }

  private int next() {
    if (!bytes.hasRemaining()) {
      throw damaged("it ends too early");
    }
    return bytes.get() & 0xFF;
  }

  byte[] raw(int length) {
    byte[] content = new byte[length];
    for (int i = 0; i < length; i++) {
      content[i] = (byte) next();
    }
    return content;
  }

  long fixed(int width) {
    long value = 0;
    for (int i = 0; i < width; i++) {
      value = (value << 8) | next();
    }
    return value;
  }

  int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      int part = next();
      if (shift == 28 && part > 0x0F) {
        throw damaged("a number has more than 32 bits");
      }
      value |= (part & 0x7F) << shift;
      if (part < 0x80) {
        return value;
      }
    }
  }

  /** The number of items that follow, each of which takes at least one byte. */
  int count() {
    int count = number();
    if (count < 0 || count > bytes.remaining()) {
      throw damaged("a count is larger than what follows it");
    }
    return count;
  }

  boolean flag() {
    int value = next();
    if (value > 1) {
      throw damaged("a flag is neither 0 nor 1");
    }
    return value == 1;
  }

  String string() {
    int index = number();
    if (index < 0 || index >= strings.size()) {
      throw damaged("there is no constant " + index);
    }
    String string = strings.get(index);
    characters += string.length();
    if (characters > Limits.EXPANDED_CHARACTERS) {
      throw damaged(
          "its names and strings take more than " + Limits.EXPANDED_CHARACTERS + " characters");
    }
    return string;
  }

  String className() {
    String name = string();
    if (!Names.isClassName(name)) {
      throw damaged("a class name is malformed");
    }
    return name;
  }

  Type type() {
    String descriptor = string();
    Type type = types.get(descriptor);
    if (type == null) {
      if (!Names.isTypeDescriptor(descriptor)) {
        throw damaged("a type descriptor is malformed");
      }
      if (Names.hasValueType(descriptor)) {
        needsVersion2();
      }
      type = Type.ofDescriptor(descriptor);
      types.put(descriptor, type);
    }
    return type;
  }

  <T extends Type> T type(Class<T> kind) {
    Type type = type();
    if (!kind.isInstance(type)) {
      throw damaged("the type " + type.sourceName() + " is of the wrong kind");
    }
    return kind.cast(type);
  }

  Signature signature() {
    Signature signature = new Signature(string(), string());
    if (!Names.isMethodDescriptor(signature.descriptor())) {
      throw damaged("a method descriptor is malformed");
    } else if (Names.hasValueType(signature.descriptor())) {
      needsVersion2();
    }
    return signature;
  }

  <T> List<T> list(Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }

  <T> @Nullable T optional(Supplier<T> reader) {
    return flag() ? reader.get() : null;
  }

  void constantTable() {
    for (int left = count(); left > 0; left--) {
      char[] units = new char[count()];
      for (int i = 0; i < units.length; i++) {
        int unit = number();
        if (unit < 0 || unit > Character.MAX_VALUE) {
          throw damaged("a character has more than 16 bits");
        }
        units[i] = (char) unit;
      }
      strings.add(new String(units));
    }
  }

  BadInputException unknown(String what, int tag) {
    return damaged("there is no " + what + " with tag " + tag);
  }

  BadInputException damaged(String cause) {
    return new BadInputException(origin, "the specification is damaged: " + cause);
  }

  void version(long stated) {
    version = stated;
  }

  /** Refuses what the stated version does not have. */
  void needsVersion2() {
    if (!hasVersion2()) {
      throw damaged("it has a construct of a later version than it states");
    }
  }

  boolean hasVersion2() {
    return version >= 2;
  }
}
