package dev.bml.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs javac and bml as whole processes of the running JDK. */
final class Tools {
  private final Path jar;
  private final Path scratch;

  Tools(Path jar, Path scratch) {
    this.jar = jar;
    this.scratch = scratch;
  }

  /** Something to time. */
  @FunctionalInterface
  interface Job {
    Run run() throws IOException, InterruptedException;
  }

  static Run median(int times, Job job) throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      runs.add(job.run());
    }
    return median(runs);
  }

  static Run median(List<Run> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Run::seconds))
        .toList()
        .get(runs.size() / 2);
  }

  Path folder() throws IOException {
    return Files.createTempDirectory(scratch, "dir");
  }

  Run javac(Path sources, Path classes) throws IOException, InterruptedException {
    Path list = scratch.resolve("sources.txt");
    try (Stream<Path> files = Files.walk(sources)) {
      Files.write(
          list,
          files
              .map(Path::toString)
              .filter(name -> name.endsWith(".java"))
              .map(name -> '"' + name.replace("\\", "\\\\") + '"')
              .toList());
    }
    String folder = classes.toString();
    return Run.of(
        List.of(tool("javac"), "-g", "-cp", folder, "-d", folder, "@" + list), 0, scratch);
  }

  /** Some of a user's programs may not verify. */
  Run check(Path sources) throws IOException, InterruptedException {
    return bml(1, "check", "--format", "json", sources);
  }

  /** Does what both Maven goals do, reports included. Everything must verify. */
  Run build(Path sources, Path classes, Path cache, int threads)
      throws IOException, InterruptedException {
    return compile(sources, classes, cache).then(verify(sources, classes, cache, threads));
  }

  Run compile(Path sources, Path classes, Path cache) throws IOException, InterruptedException {
    return bml(0, "compile", "--source", sources, "--classes", classes, "--cache", cache);
  }

  Run verify(Path sources, Path classes, Path cache, int threads)
      throws IOException, InterruptedException {
    Path reports = folder();
    Run run =
        bml(
            0,
            "verify",
            "--source",
            sources,
            "--cache",
            cache,
            "--threads",
            threads,
            "--report-dir",
            reports,
            classes);
    return new Run(
        run.seconds(),
        run.megabytes(),
        run.solverMegabytes(),
        Files.readString(reports.resolve("report.json")));
  }

  Run java(Object... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(tool("java")));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return Run.of(command, 0, scratch);
  }

  private Run bml(int worstExitCode, Object... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(tool("java"), "-Xmx1g", "-jar", jar.toString()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return Run.of(command, worstExitCode, scratch);
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
