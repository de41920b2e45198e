package dev.bml.it;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Finds JDK 25: the one that {@code JDK25_HOME} names, or one beside the running JDK. */
final class Jdk25 {
  private Jdk25() {}

  /** Skips the test, and says so, if there is none. */
  static Path home() throws IOException {
    String named = System.getenv("JDK25_HOME");
    if (named != null) {
      return Path.of(named);
    }
    try (Stream<Path> siblings = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : siblings.sorted().toList()) {
        Path release = home.resolve("release");
        if (Files.isReadable(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
          return home;
        }
      }
    }
    String reason = "Skipping a test: no JDK 25 was found; set JDK25_HOME to test with it";
    System.err.println(reason);
    return abort(reason);
  }
}
