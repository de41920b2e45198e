package dev.bml.verifier.solver;

import dev.bml.verifier.solver.Solver.Answer;
import dev.bml.verifier.solver.Solver.Query;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The near end of a {@link Z3Server}. One thread asks at a time; any may kill. */
final class SolverProcess {
  private final Process process;
  private final Path scratch;
  private final DataInputStream replies;
  private final DataOutputStream requests;
  private int served;

  /** Returns at once, while the process starts. */
  SolverProcess(@Nullable Path prepared, int megabytes) throws IOException {
    scratch = Files.createTempDirectory("bml-z3");
    // For a Ctrl-C that comes before the process can see to it.
    scratch.toFile().deleteOnExit();
    try {
      process = SolverCommand.of(prepared, scratch, megabytes).start();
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
