package dev.bml.verifier.solver;

import dev.bml.attributes.cache.Homes;
import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Query;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The near end of a {@link Z3Server}. One thread asks at a time; any may kill. */
final class SolverProcess {
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-Xms16m",
          "-Xmx512m",
          // Z3 recurses over terms.
          "-Xss256m",
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr",
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash",
          "--enable-native-access=ALL-UNNAMED");

  private final Process process;
  private final Path scratch;
  private final DataInputStream replies;
  private final DataOutputStream requests;
  private int served;

  /** Returns at once, while the process starts. */
  SolverProcess(int megabytes) throws IOException {
    List<String> classPath = Homes.of(SolverPool.CODE).stream().map(Path::toString).toList();
    scratch = Files.createTempDirectory("bml-z3");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JVM_OPTIONS);
    command.addAll(
        List.of(
            "-Djava.io.tmpdir=" + scratch,
            "-cp",
            String.join(File.pathSeparator, classPath),
            // A class literal would load JavaSMT here.
            "dev.bml.verifier.solver.Z3Server",
            Long.toString(ProcessHandle.current().pid()),
            Integer.toString(megabytes)));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    // Agents and heap sizes there are meant for the build's own JVM.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS").forEach(environment::remove);
    // Otherwise glibc returns each context's tables to the system, and faults them in again.
    environment.put("MALLOC_ARENA_MAX", "1");
    environment.put("MALLOC_MMAP_THRESHOLD_", Integer.toString(32 << 20));
    environment.put("MALLOC_TRIM_THRESHOLD_", Integer.toString(128 << 20));
    try {
      process = builder.start();
    } catch (IOException e) {
      delete(scratch.toFile());
      throw e;
    }
    replies = new DataInputStream(process.getInputStream());
    requests = new DataOutputStream(process.getOutputStream());
  }

  /** Waits until Z3 is loaded. The exception has what the process said instead. */
  void awaitReady() throws IOException {
    StringBuilder said = new StringBuilder();
    if (!skipToMark(said)) {
      throw new IOException(
          said.toString()
              .lines()
              .filter(line -> !line.startsWith("\t") && !line.isBlank())
              .map(line -> line.replace("Exception in thread \"main\" ", ""))
              .limit(3)
              .collect(Collectors.joining("; ", "its process ended: ", "")));
    }
  }

  /** Throws {@link IOException} if the process dies. */
  Answer ask(Query query) throws IOException {
    served++;
    requests.write(0);
    Wire.write(requests, query);
    requests.flush();
    if (!skipToMark(new StringBuilder())) {
      throw new IOException("the solver's process ended");
    }
    String fault = replies.readUTF();
    if (!fault.isEmpty()) {
      throw new IllegalStateException("Z3 refuses a script: " + fault);
    }
    return Wire.readAnswer(replies);
  }

  int served() {
    return served;
  }

  /** Z3's and the JVM's warnings come through the same pipe. */
  private boolean skipToMark(StringBuilder skipped) throws IOException {
    for (long last = 0; last != Wire.MARK; ) {
      int next = replies.read();
      if (next < 0) {
        return false;
      }
      last = last << 8 | next;
      if (skipped.length() < 8_000) {
        skipped.append((char) next);
      }
    }
    return true;
  }

  void kill() {
    process.destroyForcibly();
    try {
      process.waitFor(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    delete(scratch.toFile());
  }

  /** Windows keeps a library for as long as it is loaded, so this may do nothing. */
  static void delete(File file) {
    for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      delete(child);
    }
    file.delete();
  }
}
