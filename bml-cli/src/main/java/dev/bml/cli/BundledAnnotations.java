package dev.bml.cli;

import dev.bml.verifier.report.FileErrors;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jmlspecs.annotation.Pure;

/** Gives javac our copy of the JML annotations, without the other libraries in our jar. */
final class BundledAnnotations {
  private static final String PACKAGE = "org/jmlspecs/annotation";

  private BundledAnnotations() {}

  /** Returns a class path entry that holds them. */
  static Path unpack(Path folder) {
    Path home = home();
    if (Files.isDirectory(home)) {
      return home;
    }
    try (FileSystem jar = FileSystems.newFileSystem(home);
        Stream<Path> files = Files.list(jar.getPath(PACKAGE))) {
      Path target = Files.createDirectories(folder.resolve(PACKAGE));
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName().toString()));
      }
      return folder;
    } catch (IOException e) {
      throw FileErrors.of(folder, "cannot unpack the JML annotations", e);
    }
  }

  private static Path home() {
    try {
      return Path.of(Pure.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
