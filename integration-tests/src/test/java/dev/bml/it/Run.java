package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished process, with its standard output and standard error as one text. */
record Run(int exitCode, String output) {
  static final Path TARGET = Path.of("target").toAbsolutePath();
  static final Path ROOT = TARGET.getParent().getParent();
  static final Path BML_JAR = ROOT.resolve("bml-cli/target/bml.jar");
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
  private static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  /** Maven, with the repository and settings that the invoker plugin has prepared. */
  static Run maven(Path folder, String... arguments) throws Exception {
    return maven(JAVA_HOME, folder, arguments);
  }

  static Run maven(Path jdk, Path folder, String... arguments) throws Exception {
    Path mvn = Path.of(System.getProperty("maven.home"), "bin", WINDOWS ? "mvn.cmd" : "mvn");
    return of(
        jdk,
        folder,
        List.of(
            mvn.toString(),
            "--batch-mode",
            "--no-transfer-progress",
            "--settings=" + settings(),
            "-Dmaven.repo.local=" + TARGET.resolve("repository")),
        arguments);
  }

  private static Path settings() throws IOException {
    try (Stream<Path> files = Files.list(TARGET.resolve("it"))) {
      return files
          .filter(file -> file.getFileName().toString().endsWith("settings.xml"))
          .findFirst()
          .orElseThrow();
    }
  }

  static Run bml(Path folder, String... arguments) throws Exception {
    return bml(folder, BML_JAR, arguments);
  }

  static Run bml(Path folder, Path jar, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(JAVA_HOME.resolve("bin/java").toString()));
    command.addAll(QUICK_START);
    command.addAll(List.of("-jar", jar.toString()));
    return of(JAVA_HOME, folder, command, arguments);
  }

  static Run java(Path jdk, Path folder, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
    command.addAll(QUICK_START);
    return of(jdk, folder, command, arguments);
  }

  static Run jdkTool(Path folder, String tool, String... arguments) throws Exception {
    return of(
        JAVA_HOME, folder, List.of(JAVA_HOME.resolve("bin").resolve(tool).toString()), arguments);
  }

  private static Run of(Path jdk, Path folder, List<String> start, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(start);
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(TARGET, "run", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder.environment().merge("MAVEN_OPTS", String.join(" ", QUICK_START), (own, ours) -> own);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
      return new Run(process.exitValue(), Project.readLog(log));
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  /** The output, once the exit code is as expected and there is no stack trace. */
  String exits(int expected) {
    assertThat(exitCode).as(output).isEqualTo(expected);
    assertThat(output).doesNotContain("\tat ");
    return output;
  }
}
