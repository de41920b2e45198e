package dev.bml.attributes.classfile;

import dev.bml.attributes.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Says that the contracts of some sources may not be in a folder's classes. A compilation sets it
 * before it changes anything and takes it away last, so it stays however the run is cut short.
 *
 * <pre>
 * begun ../src          a run on these sources began, and nothing more is known
 * failed ../generated   a run on these embedded every contract but those of the broken classes
 * broken p/A
 * </pre>
 *
 * The sources are named so that a good run on other sources does not take the mark away.
 */
public final class CompileMark {
  static final String ENTRY = "META-INF/bml/unfinished-compile";

  private static final String BEGUN = "begun ";
  private static final String FAILED = "failed ";
  private static final String BROKEN = "broken ";

  private final Path classes;
  private final List<Path> sources;
  private final MarkFile file;

  /** The lines of earlier runs that this one does not make up for. */
  private final List<String> others = new ArrayList<>();

  private CompileMark(Path classes, List<Path> sources) {
    this.classes = real(classes);
    this.sources = sources.stream().map(CompileMark::real).toList();
    this.file = new MarkFile(classes, ENTRY);
  }

  /** Marks the folder for a run on these source roots or files. */
  public static CompileMark begin(Path classes, List<Path> sources) {
    CompileMark mark = new CompileMark(classes, sources);
    List<String> earlier = mark.file.lines();
    for (String kind : List.of(BEGUN, FAILED)) {
      values(earlier, kind)
          .filter(source -> !mark.covers(source))
          .forEach(source -> mark.others.add(kind + source));
    }
    if (values(mark.others, FAILED).findAny().isPresent()) {
      values(earlier, BROKEN).forEach(name -> mark.others.add(BROKEN + name));
    }
    mark.write(BEGUN, Set.of());
    return mark;
  }

  /** Every contract of the run is in place. */
  public void finish() {
    new MarkFile(classes, ProveMark.ENTRY).delete();
    if (others.isEmpty()) {
      file.delete();
    } else {
      file.write(others);
    }
  }

  /** Every contract of the run is in place but those of these classes. */
  public void finishWithout(Set<String> brokenClasses) {
    write(FAILED, brokenClasses);
  }

  static Unfinished read(Root root, String entry) {
    List<String> lines = MarkFile.lines(root, entry);
    Set<String> broken = new TreeSet<>(values(lines, BROKEN).toList());
    boolean known =
        !broken.isEmpty()
            && lines.stream().allMatch(line -> line.startsWith(FAILED) || line.startsWith(BROKEN));
    String message =
        (known
                ? "the JML of some of these classes did not compile"
                : "'compile' failed or was stopped on these classes")
            + ", so contracts may be missing; run 'compile' again on all of their sources";
    return new Unfinished(
        Diagnostic.error(root.origin(entry), message),
        known ? Optional.of(broken) : Optional.empty());
  }

  private void write(String kind, Set<String> broken) {
    List<String> lines = new ArrayList<>(others);
    // Relative paths stay true when the whole project is moved or copied.
    for (Path source : sources) {
      boolean related = source.getRoot().equals(classes.getRoot());
      lines.add(kind + (related ? classes.relativize(source) : source));
    }
    broken.forEach(name -> lines.add(BROKEN + name));
    file.write(lines);
  }

  /** Whether this run reads every source file that is at or below an earlier run's path. */
  private boolean covers(String earlier) {
    try {
      Path path = classes.resolve(earlier).normalize();
      if (isRead(path) || !Files.exists(path)) {
        return true;
      }
      try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        return files
            .filter(each -> each.toString().endsWith(".java") && !each.endsWith("module-info.java"))
            .allMatch(each -> isRead(each) || isRead(real(each)));
      }
    } catch (IOException | UncheckedIOException e) {
      return false;
    } catch (InvalidPathException e) {
      return true; // A damaged line names no source.
    }
  }

  private boolean isRead(Path path) {
    return sources.stream().anyMatch(path::startsWith);
  }

  private static Stream<String> values(List<String> lines, String kind) {
    return lines.stream()
        .filter(line -> line.startsWith(kind))
        .map(line -> line.substring(kind.length()));
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
