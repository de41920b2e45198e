package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A user's project in a folder. */
record Project(Path root) {
  /** A project of {@code src/it} as the invoker plugin left it. */
  static Project built(String name) {
    return new Project(Run.TARGET.resolve("it").resolve(name));
  }

  /** A copy without anything that a build wrote. */
  Project copyTo(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path relative = root.relativize(file);
        if (!("/" + relative).replace('\\', '/').contains("/target/")) {
          Files.createDirectories(folder.resolve(relative).getParent());
          Files.copy(file, folder.resolve(relative));
        }
      }
    }
    return new Project(folder);
  }

  Run maven(String... arguments) throws Exception {
    return Run.maven(root, arguments);
  }

  Path file(String name) {
    return root.resolve(name);
  }

  void edit(String name, String before, String after) throws IOException {
    String text = Files.readString(file(name));
    assertThat(text).containsOnlyOnce(before);
    Files.writeString(file(name), text.replace(before, after));
  }

  void delete(String name) throws IOException {
    try (Stream<Path> files = Files.walk(file(name))) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  String log() throws IOException {
    return readLog(file("build.log"));
  }

  /** Debian's Maven writes a colour reset even in batch mode. */
  static String readLog(Path log) throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
        .replace("\u001b[0m", "")
        .replace("\r\n", "\n");
  }

  JsonNode report() throws IOException {
    return json("target/bml/report.json");
  }

  JsonNode json(String name) throws IOException {
    return new ObjectMapper().readTree(file(name).toFile());
  }

  /** Each method of a report, as in {@code p.A#m verified}. */
  static List<String> verdicts(JsonNode report) {
    List<String> verdicts = new ArrayList<>();
    for (JsonNode method : report.get("methods")) {
      verdicts.add(
          method.get("class").asText()
              + "#"
              + method.get("method").asText()
              + " "
              + method.get("verdict").asText());
    }
    return verdicts;
  }
}
