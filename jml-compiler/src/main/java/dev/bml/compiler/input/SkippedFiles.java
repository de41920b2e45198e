package dev.bml.compiler.input;

import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns of the files that are not read, although their author seems to expect it. */
final class SkippedFiles {
  /** Such as {@code A.JML}, {@code A.jml.txt} and {@code A.jml-refined}. */
  private static final Pattern JML = Pattern.compile("(?i).*[.,]\\s*jml(\\P{Alnum}.*)?");

  /** The suffixes of older JML tools, and slips. Other programs use some of them too. */
  private static final Pattern OTHER_SUFFIX =
      Pattern.compile("(?i).*\\.(specs?|refines-\\w+|\\w+-refined|jlm|mjl|jm|jl|jnl|jml\\w+)");

  /** What editors, patch and merge tools leave behind, and files put aside on purpose. */
  private static final Pattern BACKUP =
      Pattern.compile("(?i)[.#].*|.*~|.*\\.(bak|backup|old|orig|rej|save|sw.|tmp|off|disabled)");

  private static final int HEAD_BYTES = 1 << 16;

  private final Log log;

  /** The annotation processor names each file singly, so a folder is listed only once. */
  private final Map<Path, List<String>> folders = new HashMap<>();

  SkippedFiles(Log log) {
    this.log = log;
  }

  static boolean isNearlyJml(String name) {
    return JML.matcher(name).matches() || OTHER_SUFFIX.matcher(name).matches();
  }

  /** Checks a path that is not read as a source. */
  void check(Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    if (Files.isDirectory(path) || BACKUP.matcher(name).matches()) {
      return;
    }
    if (Files.isRegularFile(path)) {
      if (JML.matcher(name).matches() || (isNearlyJml(name) && declaresItsClass(path, name))) {
        log.warn(path.toString(), Message.NEARLY_JML_FILE, stem(name) + ".jml");
      }
    } else if (Files.exists(path)) {
      if (SourceFiles.matters(name)) {
        log.warn(path.toString(), Message.NOT_A_FILE);
      }
    } else if (Files.isSymbolicLink(path) && (SourceFiles.matters(name) || !name.contains("."))) {
      // A link without a suffix may stand for a whole package.
      log.warn(path.toString(), Message.BROKEN_LINK, Files.readSymbolicLink(path));
    }
  }

  /** Checks the files that may be meant as the twin of a source. */
  void checkBeside(Path source) throws IOException {
    String stem = stem(String.valueOf(source.getFileName()));
    Path twin = source.resolveSibling(stem + ".jml");
    Path folder = source.resolveSibling("");
    for (String name : folders.computeIfAbsent(folder, SkippedFiles::nearlyJmlIn)) {
      Path path = source.resolveSibling(name);
      // Where the file system ignores case, A.JML has been read as A.jml.
      if (stem(name).equals(stem)
          && !(Files.exists(twin) && Files.exists(path) && Files.isSameFile(twin, path))) {
        check(path);
      }
    }
  }

  private static List<String> nearlyJmlIn(Path folder) {
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> isNearlyJml(name) && !name.endsWith(".jml") && !name.endsWith(".java"))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of(); // A file can be read in a folder that cannot be listed.
    }
  }

  private static boolean declaresItsClass(Path path, String name) {
    try (InputStream in = Files.newInputStream(path)) {
      // Without its zero bytes, UTF-16 reads as ASCII.
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8).replace("\0", "");
      return Pattern.compile("(class|interface|enum|record)\\s+" + Pattern.quote(stem(name)))
          .matcher(head)
          .find();
    } catch (IOException e) {
      return true; // Nothing shows that it is another program's.
    }
  }

  private static String stem(String name) {
    return name.split("[.,]", -1)[0].strip();
  }
}
