package dev.bml.attributes.classfile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;

/** A text file below a folder of classes, whose presence alone has a meaning. */
record MarkFile(Path classes, String entry) {
  static List<String> lines(Root root, String entry) {
    return new String(root.read(entry, ClassFile.MAX_BYTES), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }

  boolean exists() {
    return Files.exists(file());
  }

  List<String> lines() {
    return exists() ? lines(new FolderRoot(classes), entry) : List.of();
  }

  void write(List<String> lines) {
    // A full disk may still have room for an empty file, so that comes first.
    if (!exists()) {
      empty();
    }
    Storage.replace(file(), (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Creates the file, or takes its text away. */
  void empty() {
    try {
      Path folder = Objects.requireNonNull(file().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(
          file(), new byte[0], StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
    } catch (IOException e) {
      throw Storage.failure(classes.toString(), Storage.WRITTEN, e);
    }
  }

  /** Deletes the file with the folders that only it needed, which a jar would otherwise list. */
  void delete() {
    try {
      if (Files.deleteIfExists(file())) {
        for (Path above = Path.of(entry).getParent(); above != null; above = above.getParent()) {
          if (!deleteIfEmpty(classes.resolve(above))) {
            return;
          }
        }
      }
    } catch (IOException e) {
      throw Storage.failure(file().toString(), "deleted", e);
    }
  }

  private static boolean deleteIfEmpty(Path folder) throws IOException {
    try {
      return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) && Files.deleteIfExists(folder);
    } catch (DirectoryNotEmptyException e) {
      return false;
    }
  }

  private Path file() {
    return classes.resolve(entry);
  }
}
