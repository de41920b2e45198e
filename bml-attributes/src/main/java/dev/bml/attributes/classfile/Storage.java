package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Reads files up to a limit and writes them whole, with failures as messages. */
final class Storage {
  static final String WRITTEN = "written";

  private Storage() {}

  static boolean isWriteFailure(Diagnostic error) {
    return error.message().startsWith(cannotBe(WRITTEN));
  }

  private static String cannotBe(String verb) {
    return "cannot be " + verb + ": ";
  }

  static byte[] read(String origin, InputStream stream, int limit) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw tooLarge(origin, limit);
      }
      return bytes;
    }
  }

  static byte[] read(Path file, int limit) {
    try {
      return read(file.toString(), Files.newInputStream(file), limit);
    } catch (IOException e) {
      throw failure(file.toString(), "read", e);
    }
  }

  static void replace(Path file, byte[] bytes) {
    try {
      boolean exists = Files.isRegularFile(file);
      if (exists
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes)) {
        return;
      }
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      Files.createDirectories(target.getParent());
      // Not Files.createTempFile, whose files only their owner may read.
      Path scratch =
          target.resolveSibling(
              "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
      try {
        Files.write(scratch, bytes, StandardOpenOption.CREATE_NEW);
        if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
        }
        Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(scratch);
      }
    } catch (IOException e) {
      throw failure(file.toString(), WRITTEN, e);
    }
  }

  static BadInputException tooLarge(String origin, int limit) {
    return new BadInputException(
        origin, "the file is larger than the limit of " + (limit >> 20) + " MiB");
  }

  static BadInputException failure(String origin, String verb, IOException e) {
    String cause = e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof FileSystemLoopException) {
      cause = "its links form a cycle";
    }
    return new BadInputException(origin, cannotBe(verb) + cause);
  }
}
