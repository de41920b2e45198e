package dev.bml.cli;

import dev.bml.verifier.report.FileErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A temporary folder that goes away, also on Ctrl-C. */
final class Scratch implements AutoCloseable {
  private final Path root;

  Scratch() {
    try {
      root = Files.createTempDirectory("bml");
    } catch (IOException e) {
      throw FileErrors.of(
          Path.of(System.getProperty("java.io.tmpdir")), "cannot make a scratch folder", e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  Path folder(String name) {
    try {
      return Files.createDirectory(root.resolve(name));
    } catch (IOException e) {
      throw FileErrors.of(root, "cannot make a scratch folder", e);
    }
  }

  @Override
  public void close() {
    delete(root.toFile());
  }

  static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) {
      Arrays.stream(children).forEach(Scratch::delete);
    }
    file.delete();
  }
}
