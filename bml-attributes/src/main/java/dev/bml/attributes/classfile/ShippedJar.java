package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.format.AttributeFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Confirms that a packaged jar holds what was verified in a folder of classes. */
public final class ShippedJar {
  private ShippedJar() {}

  /**
   * An error for each class whose code or BML differs between the two, and for a stale class that
   * only the jar has, as after relocation. A specified class that the jar lacks draws a warning.
   * Constant pools and debug tables may differ, and the jar may add classes with no BML.
   *
   * @param jar also a war or a Spring Boot jar
   */
  public static List<Diagnostic> compare(Path jar, Path classes) {
    List<Diagnostic> found = new ArrayList<>();
    try (Root shipped = Root.open(jar);
        Root verified = Root.open(classes)) {
      String prefix =
          Stream.of("BOOT-INF/classes/", "WEB-INF/classes/")
              .filter(folder -> !shipped.list(folder).isEmpty())
              .findFirst()
              .orElse("");
      Set<String> own = new TreeSet<>(verified.list(""));
      own.removeIf(entry -> !Archive.isClass(entry));
      for (String entry : own) {
        try {
          ClassFile original = read(verified, entry);
          if (shipped.has(prefix + entry)) {
            compare(read(shipped, prefix + entry), original);
          } else if (original.hasBml()) {
            found.add(
                new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    jar.toString(),
                    0,
                    0,
                    0,
                    "the specified class "
                        + entry
                        + " is not in the jar: it was left out or renamed"));
          }
        } catch (BadInputException e) {
          found.add(e.diagnostic());
        }
      }
      for (Archive.Entry entry : new Archive(shipped, true, new MemoryBudget()).entries("")) {
        if (!own.contains(
            entry.path().substring(entry.path().startsWith(prefix) ? prefix.length() : 0))) {
          added(shipped, entry, own).ifPresent(found::add);
        }
      }
    } catch (BadInputException e) {
      found.add(e.diagnostic());
    }
    return found;
  }

  /** A class may be a bundled dependency's, but not a relocated or versioned copy of ours. */
  private static Optional<Diagnostic> added(Root shipped, Archive.Entry entry, Set<String> own) {
    if (own.contains(entry.className() + Root.CLASS)) {
      return Optional.of(
          Diagnostic.error(
              shipped.origin(entry.path()),
              "on Java "
                  + entry.release()
                  + " this class takes the place of the one that was verified; verify the jar itself"));
    }
    ClassFile file;
    try {
      file = read(shipped, entry.path());
    } catch (BadInputException e) {
      return Optional.empty(); // Not ours to judge: a dependency may be for a newer Java.
    }
    try {
      file.specification();
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(e.diagnostic());
    }
  }

  private static void compare(ClassFile shipped, ClassFile verified) {
    if (Arrays.equals(shipped.bytes(), verified.bytes())) {
      return;
    }
    if (verified.hasBml() && !shipped.hasBml()) {
      throw AttributeFormat.stripped(
          shipped.origin(), "the class had BML when it was verified, and has none in the jar");
    }
    if (!shipped.specification().equals(verified.specification())) {
      throw new BadInputException(
          shipped.origin(),
          "the specification is not the one that was verified in " + verified.origin());
    }
    if (!shipped.digests(shipped.passingNode()).equals(verified.digests(verified.passingNode()))) {
      throw new BadInputException(
          shipped.origin(), "the code is not the one that was verified in " + verified.origin());
    }
  }

  private static ClassFile read(Root root, String entry) {
    return ClassFile.read(root.origin(entry), root.read(entry, ClassFile.MAX_BYTES));
  }
}
