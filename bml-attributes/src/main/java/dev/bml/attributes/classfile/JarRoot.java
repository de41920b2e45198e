package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar. Its directory is vetted before the first entry is read from it. */
final class JarRoot implements Root {
  /** Class files pack to a third or so. Beyond the allowance, far better packing is a zip bomb. */
  private static final int MAX_PACKING = 50;

  private static final long PACKING_ALLOWANCE = 4L << 20;
  private static final int MAX_MANIFEST_BYTES = 8 << 20;

  private final Path path;
  private final ZipFile zip;
  private boolean vetted;
  private @Nullable Boolean multiRelease;

  private JarRoot(Path path, ZipFile zip) {
    this.path = path;
    this.zip = zip;
  }

  static JarRoot open(Path path) {
    JarRoot jar;
    try {
      jar = new JarRoot(path, new ZipFile(path.toFile()));
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new BadInputException(path.toString(), "not a jar, or a truncated or damaged one");
    } catch (IOException e) {
      throw Storage.failure(path.toString(), "read", e);
    } catch (OutOfMemoryError e) {
      // ZipFile asks for one array of the size that the jar names; nothing else is affected.
      throw new BadInputException(path.toString(), "the jar's directory does not fit in memory");
    }
    if (jar.zip.size() > MAX_ENTRIES) {
      jar.close();
      throw new BadInputException(
          path.toString(), "the jar has more than " + MAX_ENTRIES + " entries");
    }
    return jar;
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public List<String> list(String folder) {
    vet();
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.startsWith(folder) && !name.endsWith("/"))
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public boolean has(String entry) {
    ZipEntry found = zip.getEntry(entry);
    return found != null && !found.isDirectory();
  }

  @Override
  public byte[] read(String entry, int limit) {
    vet();
    return unpack(entry, limit);
  }

  private byte[] unpack(String entry, int limit) {
    ZipEntry found = zip.getEntry(entry);
    if (found.getSize() < 0 || found.getSize() > limit) {
      throw Storage.tooLarge(origin(entry), limit);
    }
    try (InputStream stream = zip.getInputStream(found)) {
      byte[] bytes = stream.readNBytes((int) found.getSize());
      CRC32 crc = new CRC32();
      crc.update(bytes);
      if (stream.read() >= 0 || crc.getValue() != found.getCrc()) {
        throw new BadInputException(
            origin(entry), "the entry is damaged: its size or checksum is wrong");
      }
      return bytes;
    } catch (IOException e) {
      throw Storage.failure(origin(entry), "read", e);
    }
  }

  private synchronized void vet() {
    if (vetted) {
      return;
    }
    Set<String> seen = new HashSet<>();
    long unpacked = 0;
    for (ZipEntry entry : entries()) {
      String name = entry.getName();
      if (entry.isDirectory() || !(name.endsWith(CLASS) || name.startsWith("META-INF/bml/"))) {
        continue;
      }
      if (!seen.add(name)) {
        throw new BadInputException(
            origin(name), "the jar has this entry twice, so it is unclear which one would run");
      }
      if (entry.getSize() < 0 || entry.getSize() > ClassFile.MAX_BYTES) {
        throw Storage.tooLarge(origin(name), ClassFile.MAX_BYTES);
      }
      unpacked += entry.getSize();
    }
    if (unpacked > PACKING_ALLOWANCE && unpacked / MAX_PACKING > path.toFile().length()) {
      throw new BadInputException(
          path.toString(),
          "the jar's classes unpack to more than " + MAX_PACKING + " times its size");
    }
    vetted = true;
  }

  private List<? extends ZipEntry> entries() {
    try {
      return zip.stream().toList();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          path.toString(), "the jar is damaged: an entry's name or comment is not UTF-8");
    }
  }

  @Override
  public String origin(String entry) {
    return path + "!/" + entry;
  }

  @Override
  public synchronized boolean isMultiRelease() {
    if (multiRelease == null) {
      multiRelease =
          has(JarFile.MANIFEST_NAME)
              && Boolean.parseBoolean(mainAttributes().getValue(Attributes.Name.MULTI_RELEASE));
    }
    return multiRelease;
  }

  private Attributes mainAttributes() {
    try {
      byte[] bytes = unpack(JarFile.MANIFEST_NAME, MAX_MANIFEST_BYTES);
      return new Manifest(new ByteArrayInputStream(bytes)).getMainAttributes();
    } catch (IOException e) {
      throw Storage.failure(origin(JarFile.MANIFEST_NAME), "read", e);
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw Storage.failure(path.toString(), "closed", e);
    }
  }
}
