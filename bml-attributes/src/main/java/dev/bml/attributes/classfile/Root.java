package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A jar, folder or lone class file. Entries are named by their path inside it. */
sealed interface Root extends Closeable permits JarRoot, FolderRoot, LoneClassRoot {
  String VERSIONS = "META-INF/versions/";
  String CLASS = ".class";
  int MAX_ENTRIES = 200_000;

  static Root open(Path path) {
    if (Files.isDirectory(path)) {
      return new FolderRoot(path);
    }
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(
          path.toString(),
          Files.exists(path) ? "not a jar, folder or class file" : "no such file or folder");
    }
    return path.toString().endsWith(CLASS) ? new LoneClassRoot(path) : JarRoot.open(path);
  }

  Path path();

  /** The files below a folder, whose name is empty or ends in a slash. Sorted. */
  List<String> list(String folder);

  boolean has(String entry);

  /** The content of an entry that exists. */
  byte[] read(String entry, int limit);

  /** The entry's name in messages. */
  String origin(String entry);

  /** Whether the entries below {@link #VERSIONS} count. */
  boolean isMultiRelease();

  @Override
  default void close() {}
}
