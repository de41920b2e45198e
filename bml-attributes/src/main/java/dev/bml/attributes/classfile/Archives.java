package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The open jars and folders that all releases of a {@link ClassPath} share. */
final class Archives {
  private final List<Archive> all = new ArrayList<>();
  private final List<Archive> named = new ArrayList<>();
  private final List<Input> inputs = new ArrayList<>();
  private final Set<Path> surroundings = new LinkedHashSet<>();
  private final List<Path> locations = new ArrayList<>();
  private final MemoryBudget budget = new MemoryBudget();
  private final List<EarlierJdk> earlier = new ArrayList<>();
  private final @Nullable Path jdkFolder;
  private @Nullable Jdk jdk;

  /** A class file among the inputs. */
  record Input(Archive archive, Archive.Entry entry) {}

  private Archives(@Nullable Path jdkFolder) {
    this.jdkFolder = jdkFolder;
  }

  static Archives open(List<Path> inputs, List<Path> dependencies, @Nullable Path jdkFolder) {
    Archives archives = new Archives(jdkFolder);
    try {
      if (jdkFolder != null) {
        archives.jdk(); // A wrong folder is reported once, not for each class.
      }
      new LinkedHashSet<>(inputs).forEach(archives::addInput);
      Set<Path> rest = new LinkedHashSet<>(dependencies);
      rest.addAll(archives.surroundings);
      archives.locations.addAll(inputs);
      archives.locations.addAll(rest);
      for (Path path : rest) {
        if (Files.exists(path) && !inputs.contains(path)) {
          archives.all.add(new Archive(Root.open(path), false, archives.budget));
        }
      }
    } catch (BadInputException e) {
      archives.close();
      throw e;
    }
    return archives;
  }

  private void addInput(Path path) {
    Archive archive = new Archive(Root.open(path), true, budget);
    all.add(archive);
    named.add(archive);
    List<Archive.Entry> entries = archive.entries("");
    if (archive.root() instanceof LoneClassRoot lone) {
      lone.classesFolder().ifPresent(surroundings::add);
    } else if (archive.root() instanceof FolderRoot && isPackageFolder(path, entries)) {
      all.remove(archive);
      named.remove(archive);
      entries.forEach(entry -> addInput(path.resolve(entry.path())));
      return;
    }
    entries.forEach(entry -> inputs.add(new Input(archive, entry)));
  }

  /** Whether the packages begin above or below the folder, judging by its first class. */
  private static boolean isPackageFolder(Path folder, List<Archive.Entry> entries) {
    if (entries.isEmpty() || entries.get(0).release() != Archive.BASE) {
      return false;
    }
    try {
      LoneClassRoot first = new LoneClassRoot(folder.resolve(entries.get(0).path()));
      return !first.has(entries.get(0).path()) && first.classesFolder().isPresent();
    } catch (BadInputException e) {
      return false; // It is reported when the class is asked for, along with any others.
    }
  }

  /** The inputs, then the dependencies. */
  List<Archive> all() {
    return all;
  }

  List<Path> locations() {
    return List.copyOf(locations);
  }

  List<Archive> inputArchives() {
    return named;
  }

  List<Input> inputs() {
    return inputs;
  }

  synchronized Jdk jdk() {
    if (jdk == null) {
      jdk = new Jdk(jdkFolder);
    }
    return jdk;
  }

  synchronized Optional<EarlierJdk> jdkAsOf(int release) {
    Optional<EarlierJdk> opened = EarlierJdk.open(jdk(), release);
    opened.ifPresent(earlier::add);
    return opened;
  }

  synchronized void close() {
    earlier.forEach(EarlierJdk::close);
    if (jdk != null) {
      jdk.close();
    }
    all.forEach(archive -> archive.root().close());
  }
}
