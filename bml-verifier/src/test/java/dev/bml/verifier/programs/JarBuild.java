package dev.bml.verifier.programs;

import dev.bml.verifier.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Another build's command line. It compiles the source itself, as its BML may be older. */
record JarBuild(Path jar) implements Build {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @Override
  public Optional<String> refusal(Path source, Path classes) {
    Path report = source.resolveSibling("report.json");
    Path log = source.resolveSibling("errors.txt");
    List<String> command = new ArrayList<>(List.of(JAVA, "-jar", jar.toString(), "check"));
    command.addAll(List.of("--scope=all", "--threads=1", "--format=json", source.toString()));
    try {
      int code =
          new ProcessBuilder(command)
              .redirectOutput(report.toFile())
              .redirectError(log.toFile())
              .start()
              .onExit()
              .join()
              .exitValue();
      if (code > 1) {
        throw new IllegalStateException(
            "exit code " + code + ": " + Files.readString(log) + Files.readString(report));
      }
      return refusalIn(report);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> refusalIn(Path report) throws IOException {
    List<Json> methods = Json.parse(Files.readAllBytes(report)).list("methods", Json.class);
    if (methods.isEmpty()) {
      throw new IllegalStateException("no verdict: " + Files.readString(report));
    }
    return methods.stream()
        .filter(method -> !method.string("verdict").equals("verified"))
        .findFirst()
        .map(
            method ->
                method.string("verdict")
                    + " "
                    + method.string("class")
                    + "."
                    + method.string("method"));
  }
}
