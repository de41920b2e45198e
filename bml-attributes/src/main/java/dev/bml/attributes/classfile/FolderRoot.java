package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A folder of classes. */
record FolderRoot(Path path) implements Root {
  @Override
  public List<String> list(String folder) {
    Path start = path.resolve(folder);
    if (!Files.isDirectory(start)) {
      return List.of();
    }
    String separator = path.getFileSystem().getSeparator();
    try (Stream<Path> files =
        Files.find(
            start,
            Integer.MAX_VALUE,
            (file, facts) -> facts.isRegularFile(),
            FileVisitOption.FOLLOW_LINKS)) {
      List<String> entries =
          files
              .limit(MAX_ENTRIES + 1L)
              .map(file -> path.relativize(file).toString().replace(separator, "/"))
              .sorted()
              .toList();
      if (entries.size() > MAX_ENTRIES) {
        throw new BadInputException(
            path.toString(), "the folder has more than " + MAX_ENTRIES + " files");
      }
      return entries;
    } catch (IOException e) {
      throw Storage.failure(start.toString(), "read", e);
    } catch (UncheckedIOException e) {
      throw Storage.failure(start.toString(), "read", Objects.requireNonNull(e.getCause()));
    }
  }

  @Override
  public boolean has(String entry) {
    try {
      return Files.isRegularFile(path.resolve(entry));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  @Override
  public byte[] read(String entry, int limit) {
    return Storage.read(path.resolve(entry), limit);
  }

  @Override
  public String origin(String entry) {
    return path.resolve(entry).toString();
  }

  /** The manifest is only written when the folder is packed. */
  @Override
  public boolean isMultiRelease() {
    return true;
  }
}
