package dev.bml.reproduce;

import dev.bml.attributes.BadInputException;
import dev.bml.reproduce.job.WrittenTest;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * Puts tests into a folder. The first line of each says which problem it is for, and has a digest
 * of the rest, so that only a test of that problem which nobody has edited is ever replaced.
 */
final class TestFiles {
  private static final String MARK = "// Written by bml reproduce, which keeps your edits. ";

  private final Path root;
  private final Set<Path> taken = new HashSet<>();

  TestFiles(Path root) {
    this.root = root;
  }

  /** Returns the file's path below the root. */
  String write(WrittenTest test, MethodResult method, Problem problem) {
    // No line is part of it, so that a test is found again after the code has moved.
    String start =
        MARK
            + digest(
                String.join(
                    "\n",
                    method.className(),
                    method.method(),
                    method.descriptor(),
                    problem.message(),
                    problem.clause() == null ? "" : problem.clause().text()))
            + "-";
    String folder = test.packageName().isEmpty() ? "" : test.packageName().replace('.', '/') + "/";
    for (int number = 1; ; number++) {
      String name = test.stem() + (number == 1 ? "" : number) + "Test";
      String relative = folder + name + ".java";
      try {
        if (place(root.resolve(relative), start, test.source().replace(WrittenTest.NAME, name))) {
          return relative;
        }
      } catch (IOException | InvalidPathException e) {
        throw new BadInputException(
            root + File.separator + relative, "cannot write the test: " + e);
      }
    }
  }

  /** Says whether the file is now this problem's test. */
  private boolean place(Path file, String start, String source) throws IOException {
    if (taken.contains(file)) {
      return false;
    }
    boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    String old =
        Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            ? Files.readString(file, StandardCharsets.ISO_8859_1).replace("\r\n", "\n")
            : "";
    if (exists && !old.startsWith(start)) {
      return false;
    }
    taken.add(file);
    String text = signed(start, source);
    if (!exists
        || (!old.equals(text) && old.equals(signed(start, old.substring(old.indexOf('\n') + 1))))) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text, StandardCharsets.US_ASCII);
    }
    return true;
  }

  private static String signed(String start, String source) {
    return start + digest(source) + "\n" + source;
  }

  private static String digest(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
