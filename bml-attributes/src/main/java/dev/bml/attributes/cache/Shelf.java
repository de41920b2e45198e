package dev.bml.attributes.cache;

import dev.bml.attributes.classfile.ClassFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The cache files of one kind, each under a {@link Fingerprint}. A file appears whole or not at
 * all, and one that is damaged, renamed or removed is a miss, so builds can share a folder without
 * locks. Other files in the folder are left alone.
 */
public final class Shelf {
  private static final int MAX_FILES = 200;
  private static final long MAX_BYTES = 64L << 20;

  private final Path folder;
  private final String kind;

  public Shelf(Path folder, String kind) {
    this.folder = folder;
    this.kind = kind;
  }

  public Optional<byte[]> get(String key) {
    Path file = file(key);
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(file);
      int end = bytes.length - Long.BYTES;
      if (end < 0 || ByteBuffer.wrap(bytes).getLong(end) != checksum(key, bytes, end)) {
        return Optional.empty();
      }
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes, 0, end))) {
        return Optional.of(in.readAllBytes());
      }
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Throws {@link BadInputException} if the folder cannot be written. */
  public void put(String key, byte[] content) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    int end = packed.size();
    byte[] bytes = Arrays.copyOf(packed.toByteArray(), end + Long.BYTES);
    ByteBuffer.wrap(bytes).putLong(end, checksum(key, bytes, end));
    ClassFile.replace(file(key), bytes);
    trim();
  }

  /** Marks an entry as used now, so that it is the last to go. */
  public void touch(String key) {
    file(key).toFile().setLastModified(System.currentTimeMillis());
  }

  public void remove(String key) {
    file(key).toFile().delete();
  }

  /** The keys, the most recently used first. */
  public List<String> keys() {
    Map<String, Long> used = new TreeMap<>();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      String name = file.getName();
      if (name.startsWith(kind) && name.substring(kind.length()).matches("-[0-9a-f]{64}")) {
        used.put(name.substring(kind.length() + 1), file.lastModified());
      }
    }
    return used.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private void trim() {
    int count = 0;
    long bytes = 0;
    for (String key : keys()) {
      bytes += file(key).toFile().length();
      if (++count > MAX_FILES || bytes > MAX_BYTES) {
        remove(key);
      }
    }
  }

  private Path file(String key) {
    return folder.resolve(kind + "-" + key);
  }

  private static long checksum(String key, byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(key.getBytes(StandardCharsets.UTF_8));
    sum.update(bytes, 0, length);
    return (long) length << 32 | sum.getValue();
  }
}
