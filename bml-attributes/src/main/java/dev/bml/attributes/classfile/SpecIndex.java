package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.format.AttributeFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;

/**
 * The list of the classes that were given a specification, by which a class that has lost all its
 * attributes is told from one that never had any. The file is named after its content, so the lists
 * of jars that are merged do not overwrite each other.
 */
public final class SpecIndex {
  public static final String FOLDER = "META-INF/bml/classes/";

  private SpecIndex() {}

  /**
   * Lists the classes that carry BML now, in place of any earlier list. With none, leaves no file.
   * Call it after writing specifications, also when they were only removed.
   */
  public static void update(Path classes) {
    FolderRoot root = new FolderRoot(classes);
    StringBuilder list = new StringBuilder();
    for (String entry : root.list("")) {
      if (entry.endsWith(Root.CLASS)
          && ClassFile.read(root.origin(entry), root.read(entry, ClassFile.MAX_BYTES)).hasBml()) {
        list.append(entry).append('\n');
      }
    }
    byte[] bytes = list.toString().getBytes(StandardCharsets.UTF_8);
    CRC32 crc = new CRC32();
    crc.update(bytes);
    String current = FOLDER + HexFormat.of().toHexDigits((int) crc.getValue()) + ".txt";
    if (bytes.length > 0) {
      Storage.replace(classes.resolve(current), bytes);
    }
    for (String entry : root.list(FOLDER)) {
      if (!entry.equals(current)) {
        delete(classes.resolve(entry));
      }
    }
  }

  /** The entries that the lists of a jar or folder name. */
  public static Set<String> read(Path jarOrFolder) {
    try (Root root = Root.open(jarOrFolder)) {
      return read(root);
    }
  }

  static SortedSet<String> read(Root root) {
    SortedSet<String> entries = new TreeSet<>();
    for (String file : root.list(FOLDER)) {
      String text = new String(root.read(file, ClassFile.MAX_BYTES), StandardCharsets.UTF_8);
      text.lines()
          .filter(line -> !line.isEmpty())
          .forEach(
              line -> {
                if (entries.add(line) && entries.size() > Root.MAX_ENTRIES) {
                  throw new BadInputException(
                      root.origin(file), "more than " + Root.MAX_ENTRIES + " classes are listed");
                }
              });
    }
    return entries;
  }

  /** The error for a listed class that has no BML. */
  public static BadInputException stripped(String origin) {
    return AttributeFormat.stripped(
        origin, FOLDER + " lists the class as specified, but it has no BML");
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw Storage.failure(file.toString(), "deleted", e);
    }
  }
}
