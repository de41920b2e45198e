package dev.bml.compiler.input;

import dev.bml.attributes.Diagnostic;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds and decodes source files. */
public final class SourceFiles {
  private SourceFiles() {}

  /** Each {@code .java} and {@code .jml} file at or below the paths, once and in a fixed order. */
  public static List<SourceFile> read(List<Path> rootsOrFiles, Charset encoding, Log log) {
    Map<Path, SourceFile> files = new LinkedHashMap<>();
    SkippedFiles skipped = new SkippedFiles(log);
    for (Path root : rootsOrFiles) {
      if (!Files.exists(root)) {
        log.error(root.toString(), Message.NO_SUCH_SOURCE);
      } else if (!Files.isDirectory(root) && !isSource(root)) {
        log.error(root.toString(), Message.NOT_A_SOURCE);
      } else {
        try {
          for (Path path : filesOf(root)) {
            if (isSource(path)) {
              String content = decode(Files.readAllBytes(path), encoding);
              files.putIfAbsent(path.toRealPath(), new SourceFile(path, content));
            } else {
              skipped.check(path);
            }
          }
          if (!Files.isDirectory(root)) {
            skipped.checkBeside(root);
          }
        } catch (IOException | UncheckedIOException e) {
          log.error(root.toString(), Message.CANNOT_READ, Message.cause(e));
        }
      }
    }
    return List.copyOf(files.values());
  }

  /** Whether a file of this name can change a run's result, if only by a warning. */
  public static boolean matters(String name) {
    return name.endsWith(".java") || name.endsWith(".jml") || SkippedFiles.isNearlyJml(name);
  }

  /** The links below the folders that lead nowhere, and so may get a warning. */
  public static List<String> brokenLinks(List<Path> folders) throws IOException {
    return below(folders).stream().filter(path -> !Files.exists(path)).map(Path::toString).toList();
  }

  /**
   * The warnings about the files below the folders that are not read, for a run on single files.
   */
  public static List<Diagnostic> skippedIn(List<Path> folders) throws IOException {
    Log log = new Log();
    SkippedFiles skipped = new SkippedFiles(log);
    for (Path path : below(folders)) {
      if (!isSource(path)) {
        skipped.check(path);
      }
    }
    return log.sorted();
  }

  private static List<Path> below(List<Path> folders) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path folder : folders) {
      all.addAll(Files.isDirectory(folder) ? filesOf(folder) : List.of());
    }
    return all;
  }

  /** A single file brings its twin, since the two of them specify one class. */
  private static List<Path> filesOf(Path root) throws IOException {
    if (Files.isDirectory(root)) {
      try (Stream<Path> walk = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        return walk.sorted().toList();
      }
    }
    String name = root.getFileName().toString();
    String stem = name.substring(0, name.lastIndexOf('.'));
    return List.of(root.resolveSibling(stem + ".java"), root.resolveSibling(stem + ".jml"));
  }

  private static boolean isSource(Path path) {
    String name = path.toString();
    return (name.endsWith(".java") || name.endsWith(".jml")) && Files.isRegularFile(path);
  }

  /** A byte-order mark outranks the option. Bad bytes matter only in JML, whose lexer objects. */
  private static String decode(byte[] bytes, Charset encoding) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
    Charset charset = encoding;
    if (head.equals("efbbbf")) {
      charset = StandardCharsets.UTF_8;
    } else if (head.startsWith("feff") || head.startsWith("fffe")) {
      charset = StandardCharsets.UTF_16;
    }
    String content = new String(bytes, charset);
    return content.startsWith("\uFEFF") ? content.substring(1) : content;
  }
}
