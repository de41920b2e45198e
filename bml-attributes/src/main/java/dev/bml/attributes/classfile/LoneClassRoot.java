package dev.bml.attributes.classfile;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One class file, which may have any file name. */
final class LoneClassRoot implements Root {
  private final Path path;
  private final byte[] bytes;
  private final String only;

  LoneClassRoot(Path path) {
    this.path = path;
    bytes = Storage.read(path, ClassFile.MAX_BYTES);
    only = ClassFile.read(path.toString(), bytes).header().name() + CLASS;
  }

  /** The folder of the unnamed package, if the file lies where its name says. */
  Optional<Path> classesFolder() {
    Path folder = path.toAbsolutePath().normalize();
    List<String> parts = Arrays.asList(only.split("/", -1));
    Collections.reverse(parts);
    for (String part : parts) {
      if (folder == null || !part.equals(String.valueOf(folder.getFileName()))) {
        return Optional.empty();
      }
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public List<String> list(String folder) {
    return only.startsWith(folder) ? List.of(only) : List.of();
  }

  @Override
  public boolean has(String entry) {
    return only.equals(entry);
  }

  @Override
  public byte[] read(String entry, int limit) {
    return bytes;
  }

  @Override
  public String origin(String entry) {
    return path.toString();
  }

  @Override
  public boolean isMultiRelease() {
    return false;
  }
}
