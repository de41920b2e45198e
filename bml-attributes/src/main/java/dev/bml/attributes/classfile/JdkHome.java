package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An installed JDK, whose classes stand for the Java library.
 *
 * @param release such as 21
 * @param build text that tells this JDK from every other one, wherever it is installed
 */
public record JdkHome(Path folder, int release, String build) {
  /** The bundled contracts name classes and methods of this release. */
  public static final int OLDEST = 17;

  private static final Pattern VERSION =
      Pattern.compile("^JAVA_VERSION=\"(?:1\\.)?([0-9]{1,4})", Pattern.MULTILINE);

  /**
   * The JDK in a folder, or with null the running one.
   *
   * @throws BadInputException if the folder holds no JDK
   */
  public static JdkHome of(@Nullable Path folder) {
    if (folder == null) {
      return new JdkHome(
          Path.of(System.getProperty("java.home")),
          Runtime.version().feature(),
          Runtime.version() + " " + System.getProperty("java.vendor"));
    }
    Path file = folder.resolve("release");
    String text =
        Files.isRegularFile(file)
            ? new String(Storage.read(file, 1 << 20), StandardCharsets.UTF_8)
            : "";
    Matcher version = VERSION.matcher(text);
    if (!version.find()) {
      throw new BadInputException(
          folder.toString(),
          Files.isDirectory(folder)
              ? "not a JDK: it has no file 'release' that gives JAVA_VERSION; name the folder that holds bin and lib"
              : "no such folder, so it cannot be the JDK");
    }
    long size = folder.resolve("lib/modules").toFile().length();
    return new JdkHome(folder, Integer.parseInt(version.group(1)), text + size);
  }

  /** The archive in which javac finds the API of earlier releases. A JRE has none. */
  Path signatures() {
    return folder.resolve("lib/ct.sym");
  }

  /** What a cache must key on. */
  public String key() {
    return build + " " + signatures().toFile().length();
  }
}
