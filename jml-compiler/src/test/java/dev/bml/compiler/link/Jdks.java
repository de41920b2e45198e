package dev.bml.compiler.link;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds and runs the tools of installed JDKs. */
public final class Jdks {
  private Jdks() {}

  /** What a process printed, and how it ended. */
  public record Run(int status, String output) {}

  public static Path current() {
    return Path.of(System.getProperty("java.home"));
  }

  /** JDK 25, from JDK25_HOME or /usr/lib/jvm. Skips the test if there is none. */
  public static Path newest() throws IOException {
    String given = System.getenv("JDK25_HOME");
    if (given != null) {
      return Path.of(given);
    }
    List<Path> homes = new ArrayList<>(List.of(current()));
    if (Files.isDirectory(Path.of("/usr/lib/jvm"))) {
      try (Stream<Path> installed = Files.list(Path.of("/usr/lib/jvm"))) {
        installed.sorted().forEach(homes::add);
      }
    }
    for (Path home : homes) {
      Path release = home.resolve("release");
      if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
        return home;
      }
    }
    String reason = "skipped: JDK 25 is not installed; set JDK25_HOME to test with it";
    System.err.println(reason);
    assumeTrue(false, reason);
    throw new AssertionError();
  }

  public static Run run(Path home, String tool, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve(tool).toString()));
    command.add((tool.equals("java") ? "" : "-J") + "-XX:TieredStopAtLevel=1");
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), output);
  }

  /** The jar or folder that a class was loaded from. */
  public static String locationOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }
}
