package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The classes of one {@link Root} by release, each read at most once. */
final class Archive {
  /** The release of the classes outside {@code META-INF/versions}. */
  static final int BASE = 8;

  private static final Pattern VERSIONED =
      Pattern.compile(Root.VERSIONS + "(9|[1-9][0-9]{1,3})/(.+)");

  private final Root root;
  private final boolean isInput;
  private final MemoryBudget budget;
  private final Map<String, ClassFile> classes = new ConcurrentHashMap<>();
  private @Nullable NavigableSet<Integer> releases;
  private @Nullable SortedSet<String> listed;

  /** A class file, with the name that its path gives it. */
  record Entry(String path, String className, int release) {}

  Archive(Root root, boolean isInput, MemoryBudget budget) {
    this.budget = budget;
    this.root = root;
    this.isInput = isInput;
  }

  static boolean isClass(String path) {
    return path.endsWith(Root.CLASS) && !("/" + path).endsWith("/module-info.class");
  }

  Root root() {
    return root;
  }

  /** The class files below a folder, but for module descriptors and what no JVM would load. */
  List<Entry> entries(String folder) {
    List<Entry> entries = new ArrayList<>();
    for (String path : root.list(folder)) {
      if (!isClass(path)) {
        continue;
      }
      String name = path.substring(0, path.length() - Root.CLASS.length());
      Matcher versioned = VERSIONED.matcher(name);
      if (!name.startsWith(Root.VERSIONS)) {
        entries.add(new Entry(path, name, BASE));
      } else if (versioned.matches() && root.isMultiRelease()) {
        entries.add(new Entry(path, versioned.group(2), Integer.parseInt(versioned.group(1))));
      }
    }
    return entries;
  }

  /** The path of the class file that a JVM of that release would load. */
  @Nullable String locate(String className, int release) {
    String path = className + Root.CLASS;
    if (release > BASE) {
      for (int candidate : releases().headSet(release, true).descendingSet()) {
        String versioned = Root.VERSIONS + candidate + "/" + path;
        if (root.has(versioned)) {
          return versioned;
        }
      }
    }
    return root.has(path) ? path : null;
  }

  ClassFile read(String path, String className) {
    ClassFile file = classes.get(path);
    if (file == null) {
      budget.checkRoom(root.path());
      // An input is not refused here, since the compiler reads it in order to specify it again.
      ClassFile fresh =
          ClassFile.read(
              root.origin(path),
              root.read(path, ClassFile.MAX_BYTES),
              !isInput && listed().contains(path));
      fresh.chargeTo(budget);
      file = Objects.requireNonNullElse(classes.putIfAbsent(path, fresh), fresh);
    }
    if (!file.header().name().equals(className)) {
      throw new BadInputException(
          file.origin(),
          "the file holds the class "
              + file.header().name().replace('/', '.')
              + ", which does not match its path; name the jar or folder in which the packages begin");
    }
    return file;
  }

  /** The paths of the classes that had a specification when they were built. */
  synchronized SortedSet<String> listed() {
    if (listed == null) {
      listed = SpecIndex.read(root);
    }
    return listed;
  }

  private synchronized NavigableSet<Integer> releases() {
    if (releases == null) {
      NavigableSet<Integer> found = new TreeSet<>();
      entries(Root.VERSIONS).forEach(entry -> found.add(entry.release()));
      releases = found;
    }
    return releases;
  }
}
