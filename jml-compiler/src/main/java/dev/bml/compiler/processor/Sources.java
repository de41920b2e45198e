package dev.bml.compiler.processor;

import com.sun.source.tree.CompilationUnitTree;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The source files of one javac run, and the {@code .jml} files that go with them. */
final class Sources {
  private final Map<Path, CompilationUnitTree> units = new TreeMap<>();
  private final Set<URI> elsewhere = new TreeSet<>();

  /** The source roots, and whether a compiled file lies in a package below each. */
  private final Map<Path, Boolean> roots = new TreeMap<>();

  void add(CompilationUnitTree unit) {
    URI uri = unit.getSourceFile().toUri();
    if (!"file".equals(uri.getScheme())) {
      elsewhere.add(uri);
      return;
    }
    Path file = Path.of(uri).normalize();
    units.put(file, unit);
    Path folder = above(file, 1);
    Path inPackage = Path.of(packageOf(unit));
    if (unit.getPackageName() != null && folder.endsWith(inPackage)) {
      roots.put(above(folder, inPackage.getNameCount()), true);
    } else {
      roots.putIfAbsent(folder, false);
    }
  }

  boolean isEmpty() {
    return units.isEmpty() && elsewhere.isEmpty();
  }

  /** The compiled file that has this path below its source root. */
  Optional<CompilationUnitTree> unit(String name) {
    return units.entrySet().stream()
        .filter(
            e ->
                Path.of(packageOf(e.getValue()))
                    .resolve(e.getKey().getFileName())
                    .equals(Path.of(name)))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** {@code src/main/jml} for {@code src/main/java}. */
  List<Path> conventionalSpecRoots() {
    return roots.keySet().stream()
        .filter(root -> root.endsWith("java"))
        .map(root -> root.resolveSibling("jml"))
        .filter(Files::isDirectory)
        .toList();
  }

  /** The compiled files, and all {@code .jml} files but those of sources outside this run. */
  List<Path> withStubs(List<Path> specRoots) throws IOException {
    if (!elsewhere.isEmpty()) {
      throw new IOException(elsewhere.iterator().next() + " is not a file");
    }
    Map<Path, Boolean> searched = new TreeMap<>(roots);
    specRoots.forEach(root -> searched.put(root.toAbsolutePath().normalize(), true));
    List<Path> files = new ArrayList<>(units.keySet());
    for (Map.Entry<Path, Boolean> entry : searched.entrySet()) {
      Path root = entry.getKey();
      // A lone file may lie in any folder, such as a home folder, which is no tree of sources.
      try (Stream<Path> walk = Files.walk(root, entry.getValue() ? Integer.MAX_VALUE : 1)) {
        walk.filter(path -> path.toString().endsWith(".jml") && Files.isRegularFile(path))
            .filter(stub -> !isOfAnotherRun(root.relativize(stub)))
            .sorted()
            .forEach(files::add);
      }
    }
    return files;
  }

  /**
   * javac does not tell its {@code -encoding}, so this finds one that gives the text javac read.
   */
  Charset encoding() throws IOException {
    Set<Charset> candidates =
        new LinkedHashSet<>(List.of(StandardCharsets.UTF_8, Charset.defaultCharset()));
    boolean widened = false;
    for (Map.Entry<Path, CompilationUnitTree> entry : units.entrySet()) {
      byte[] bytes = Files.readAllBytes(entry.getKey());
      String text = entry.getValue().getSourceFile().getCharContent(true).toString();
      if (!text.equals(new String(bytes, StandardCharsets.US_ASCII))
          || text.indexOf('\uFFFD') >= 0) {
        if (!widened) {
          candidates.addAll(Charset.availableCharsets().values());
          widened = true;
        }
        candidates.removeIf(charset -> !text.contentEquals(charset.decode(ByteBuffer.wrap(bytes))));
      }
      if (candidates.isEmpty()) {
        throw new IOException(entry.getKey() + " has changed since javac read it; compile again");
      }
    }
    return candidates.iterator().next();
  }

  static Path above(Path path, int levels) {
    return levels == 0 ? path : above(Objects.requireNonNull(path.getParent()), levels - 1);
  }

  private boolean isOfAnotherRun(Path stub) {
    String source = stub.toString().replaceFirst("\\.jml$", ".java");
    return roots.keySet().stream()
        .map(root -> root.resolve(source))
        .anyMatch(file -> Files.exists(file) && !units.containsKey(file));
  }

  private static String packageOf(CompilationUnitTree unit) {
    return unit.getPackageName() == null ? "" : unit.getPackageName().toString().replace('.', '/');
  }
}
