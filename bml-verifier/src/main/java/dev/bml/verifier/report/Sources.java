package dev.bml.verifier.report;

import dev.bml.attributes.Span;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The source files at hand, read when a report asks for them. Names come from class files, which
 * may be a stranger's, so a name only ever selects among the files under the given roots.
 */
public final class Sources {
  private final List<Path> roots;
  private final Charset encoding;
  private final Path base;
  private final Map<String, Optional<SourceFile>> found = new HashMap<>();
  private @Nullable Map<String, Set<Path>> byFileName;

  private Sources(List<Path> roots, Charset encoding, Path base) {
    this.roots = roots.stream().map(root -> root.toAbsolutePath().normalize()).toList();
    this.encoding = encoding;
    this.base = base.toAbsolutePath().normalize();
  }

  /** Paths below the base directory are shown relative to it. */
  public static Sources of(List<Path> sourceRootsOrFiles, Charset encoding, Path baseDirectory) {
    return new Sources(sourceRootsOrFiles, encoding, baseDirectory);
  }

  /** No source: clauses are printed from their BML. */
  public static Sources none() {
    return of(List.of(), StandardCharsets.UTF_8, Path.of(""));
  }

  synchronized Optional<SourceFile> find(String name) {
    return found.computeIfAbsent(name, this::search);
  }

  private Optional<SourceFile> search(String written) {
    String name = written.replace(File.separatorChar, '/');
    String fileName = name.substring(name.lastIndexOf('/') + 1);
    Set<Path> candidates = index().getOrDefault(fileName, Set.of());
    for (Path root : Stream.concat(roots.stream(), Stream.of(base)).toList()) {
      for (Path path : candidates) {
        if (slashed(path).equals(name) || name.equals(relative(root, path))) {
          return read(path);
        }
      }
    }
    // javac does not ask that a file lie in its package's folder.
    List<SourceFile> files = candidates.stream().flatMap(path -> read(path).stream()).toList();
    List<SourceFile> declared =
        files.stream().filter(file -> name.equals(file.packageFolder() + fileName)).toList();
    List<SourceFile> matches = declared.isEmpty() && name.equals(fileName) ? files : declared;
    return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
  }

  private Map<String, Set<Path>> index() {
    if (byFileName == null) {
      Map<String, Set<Path>> index = new HashMap<>();
      for (Path root : roots) {
        for (Path file : filesUnder(root)) {
          index.computeIfAbsent(file.getFileName().toString(), name -> new TreeSet<>()).add(file);
        }
      }
      byFileName = index;
    }
    return byFileName;
  }

  private static List<Path> filesUnder(Path root) {
    List<Path> files = new ArrayList<>();
    try {
      // The final "." makes the walk enter a root that is itself a symbolic link.
      Files.walkFileTree(
          Files.isDirectory(root) ? root.resolve(".") : root,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (file.toString().endsWith(".java") || file.toString().endsWith(".jml")) {
                files.add(file.normalize());
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      // Source only decorates a report, which is complete without it.
      return files;
    }
    return files;
  }

  private Optional<SourceFile> read(Path path) {
    try {
      return Optional.of(new SourceFile(path, new String(Files.readAllBytes(path), encoding)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Where a problem is. One that stands at its own clause takes the clause's extent. */
  Span locate(Problem problem) {
    Place place = problem.place();
    Problem.ClauseText clause = problem.clause();
    if (clause != null && place.equals(Place.of(clause.span()))) {
      return clause.span();
    }
    return find(place.file())
        .map(file -> file.locate(place))
        .orElse(new Span(place.file(), place.line(), place.column(), 0));
  }

  Optional<Excerpt> excerpt(Span span) {
    return find(span.file()).flatMap(file -> file.excerpt(span));
  }

  /** The form {@code path:line:column} that editors and consoles link. */
  String link(String name, int line, int column) {
    String prefix = base + File.separator;
    String path = find(name).map(file -> file.path().toString()).orElse(name);
    return (path.startsWith(prefix) ? path.substring(prefix.length()) : path)
        + (line > 0 ? ":" + line : "")
        + (line > 0 && column > 0 ? ":" + column : "");
  }

  String link(Span span) {
    return link(span.file(), span.line(), span.column());
  }

  /** The path from the top of the enclosing Git work tree, or else from the base directory. */
  String repositoryPath(String name) {
    Optional<SourceFile> file = find(name);
    if (file.isEmpty()) {
      return name.replace(File.separatorChar, '/');
    }
    Path path = file.get().path();
    Path top = path.getParent();
    while (top != null && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
    }
    return relative(top == null ? base : top, path);
  }

  private static String relative(Path from, Path to) {
    return slashed(Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to);
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
