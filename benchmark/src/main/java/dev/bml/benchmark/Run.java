package dev.bml.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * What a command cost.
 *
 * @param megabytes the peak resident memory of it and its children together; 0 except on Linux
 * @param solverMegabytes the peak of the largest solver process; 0 if none was seen
 */
record Run(double seconds, long megabytes, long solverMegabytes, String output) {
  private static final long SAMPLE_MILLIS = 100;

  /** Throws if the command ends with more than {@code worstExitCode}. */
  static Run of(List<String> command, int worstExitCode, Path scratch)
      throws IOException, InterruptedException {
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    long total = 0;
    long solver = 0;
    while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      long now = 0;
      for (Path each : family(Path.of("/proc", Long.toString(process.pid())))) {
        long resident = resident(each);
        now += resident;
        solver =
            read(each.resolve("cmdline")).contains("Z3Server")
                ? Math.max(solver, resident)
                : solver;
      }
      total = Math.max(total, now);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() > worstExitCode) {
      String said = read(err) + read(out);
      throw new IOException(
          String.join(" ", command)
              + " ended with "
              + process.exitValue()
              + ":\n"
              + said.substring(0, Math.min(said.length(), 3000)));
    }
    return new Run(seconds, total, solver, read(out));
  }

  /** This run and then another. */
  Run then(Run next) {
    return new Run(
        seconds + next.seconds,
        Math.max(megabytes, next.megabytes),
        Math.max(solverMegabytes, next.solverMegabytes),
        next.output);
  }

  /** How often a key has a value in the JSON that was printed. */
  long count(String key, String value) {
    return Pattern.compile("\"" + key + "\"\\s*:\\s*" + value).matcher(output).results().count();
  }

  /** {@link ProcessHandle#descendants} reads every process, which would disturb the timing. */
  private static List<Path> family(Path process) {
    List<Path> family = new ArrayList<>(List.of(process));
    String[] threads = process.resolve("task").toFile().list();
    for (String thread : threads == null ? new String[0] : threads) {
      Pattern.compile("\\d+")
          .matcher(read(process.resolve("task/" + thread + "/children")))
          .results()
          .forEach(child -> family.addAll(family(process.resolveSibling(child.group()))));
    }
    return family;
  }

  private static long resident(Path process) {
    return Pattern.compile("VmRSS:\\s*(\\d+)")
        .matcher(read(process.resolve("status")))
        .results()
        .mapToLong(match -> Long.parseLong(match.group(1)) / 1024)
        .sum();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return ""; // The process has just ended.
    }
  }
}
