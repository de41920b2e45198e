package dev.bml.attributes.format;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the format's primitives, and collects the strings for the constant table. */
final class Output {
  private final String origin;
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long characters;
  private int version = 1;

  Output(String origin) {
    this.origin = origin;
  }

  /** What was written since the last call. The constant table lives on. */
  byte[] take() {
    byte[] written = bytes.toByteArray();
    bytes.reset();
    return written;
  }

  /** The lowest version that has all that was written. */
  int version() {
    return version;
  }

  void needsVersion2() {
    version = 2;
  }

  /** A tag that came with version 2. */
  void addedTag(int tag) {
    needsVersion2();
    number(tag);
  }

  void raw(byte[] content) {
    bytes.writeBytes(content);
  }

  void fixed(long value, int width) {
    for (int shift = 8 * (width - 1); shift >= 0; shift -= 8) {
      bytes.write((int) (value >>> shift));
    }
  }

  void number(int value) {
    int rest = value;
    while ((rest & ~0x7F) != 0) {
      bytes.write((rest & 0x7F) | 0x80);
      rest >>>= 7;
    }
    bytes.write(rest);
  }

  void flag(boolean value) {
    bytes.write(value ? 1 : 0);
  }

  void string(String value) {
    characters += value.length();
    if (characters > Limits.EXPANDED_CHARACTERS) {
      throw tooLarge(
          "its names and strings take more than " + Limits.EXPANDED_CHARACTERS + " characters");
    }
    strings.putIfAbsent(value, strings.size());
    number(Objects.requireNonNull(strings.get(value)));
  }

  void type(Type type) {
    descriptor(type.descriptor());
  }

  void signature(Signature signature) {
    string(signature.name());
    descriptor(signature.descriptor());
  }

  private void descriptor(String text) {
    if (Names.hasValueType(text)) {
      needsVersion2();
    }
    string(text);
  }

  <E extends Enum<E>> void tag(TagTable<E> table, E constant) {
    if (table.isAdded(constant)) {
      needsVersion2();
    }
    number(table.tag(constant));
  }

  <T> void list(Collection<T> items, Consumer<T> writer) {
    number(items.size());
    items.forEach(writer);
  }

  <T> void optional(@Nullable T item, Consumer<T> writer) {
    flag(item != null);
    if (item != null) {
      writer.accept(item);
    }
  }

  /** Strings go as UTF-16 units, since a Java literal may hold half of a surrogate pair. */
  void constantTable() {
    number(strings.size());
    for (String string : strings.keySet()) {
      number(string.length());
      for (int i = 0; i < string.length(); i++) {
        number(string.charAt(i));
      }
    }
  }

  BadInputException tooLarge(String cause) {
    return new BadInputException(origin, "the specification is too large: " + cause);
  }
}
