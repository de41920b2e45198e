package dev.bml.attributes.cache;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A SHA-256 of texts and of files' contents. Where the files are, and their dates, do not count.
 */
public final class Fingerprint {
  private final MessageDigest digest;

  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  public Fingerprint add(long number) {
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    return this;
  }

  public Fingerprint add(byte[] bytes) {
    add(bytes.length);
    digest.update(bytes);
    return this;
  }

  public Fingerprint add(String text) {
    return add(text.getBytes(StandardCharsets.UTF_8));
  }

  public Fingerprint add(List<String> texts) {
    add(texts.size());
    texts.forEach(this::add);
    return this;
  }

  /** Adds jars, class files and folders of classes, in their order. */
  public Fingerprint addClasses(List<Path> roots) throws IOException {
    return addFiles(
        roots,
        name -> name.endsWith(".class") || name.endsWith(".bml") || name.startsWith("META-INF/"));
  }

  /** Adds each file, and of each folder the files whose paths below it pass the filter. */
  public Fingerprint addFiles(List<Path> roots, Predicate<String> filter) throws IOException {
    add(roots.size());
    byte[] buffer = new byte[1 << 16];
    for (Path root : roots) {
      if (Files.isDirectory(root)) {
        List<String> names = list(root, filter);
        add("folder").add(names);
        for (String name : names) {
          addContent(root.resolve(name), buffer);
        }
      } else if (Files.isRegularFile(root)) {
        add("file").addContent(root, buffer);
      } else {
        add("absent");
      }
    }
    return this;
  }

  /**
   * Adds the running JDK, and the code of ours that holds the resources. Our own jars are large and
   * not hostile, so their tables of checksums stand for them.
   */
  public Fingerprint addTool(List<String> resources) throws IOException {
    add(Runtime.version().toString());
    for (String property : List.of("java.vendor", "os.name", "os.arch")) {
      add(System.getProperty(property, ""));
    }
    for (Path home : Homes.of(resources)) {
      if (Files.isDirectory(home)) {
        addClasses(List.of(home));
        continue;
      }
      try (ZipFile jar = new ZipFile(home.toFile())) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          add(entry.getName()).add(entry.getSize() << 32 | entry.getCrc());
        }
      }
    }
    return this;
  }

  /** Ends the fingerprint, and gives it as 64 hexadecimal digits. */
  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }

  private void addContent(Path file, byte[] buffer) throws IOException {
    long length = 0;
    add(Files.size(file));
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
        length += count;
      }
    }
    add(length);
  }

  private static List<String> list(Path folder, Predicate<String> filter) throws IOException {
    try (Stream<Path> files =
        Files.find(
            folder,
            Integer.MAX_VALUE,
            (file, facts) -> facts.isRegularFile(),
            FileVisitOption.FOLLOW_LINKS)) {
      return files
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
          .filter(filter)
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }
}
