package dev.bml.runtime.record;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Appends each line at once, so that a JVM that is killed has lost none. */
final class JournalFile {
  private final Path folder;
  private @Nullable OutputStream out;
  private boolean failed;

  JournalFile(Path folder) {
    this.folder = folder;
  }

  boolean hasFailed() {
    return failed;
  }

  void start() {
    try {
      opened();
    } catch (IOException e) {
      fail(e);
    }
  }

  void append(String... fields) {
    try {
      if (!failed) {
        write(opened(), fields);
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  private void fail(IOException cause) {
    failed = true;
    System.err.println("bml: error: cannot record the checks in " + folder + ": " + cause);
  }

  private OutputStream opened() throws IOException {
    if (out == null) {
      Files.createDirectories(folder);
      File file;
      // Asking for the process's id would slow each start.
      do {
        file = folder.resolve(Long.toHexString(System.nanoTime()) + Entry.SUFFIX).toFile();
      } while (!file.createNewFile());
      // A channel would close when the thread of a test is interrupted.
      out = new FileOutputStream(file);
      write(out, Entry.VERSION.name(), Entry.CURRENT_VERSION);
    }
    return out;
  }

  private static void write(OutputStream stream, String... fields) throws IOException {
    stream.write((Fields.join(fields) + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
