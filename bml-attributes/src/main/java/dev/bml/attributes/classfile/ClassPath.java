package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Specification;
import dev.bml.attributes.format.Limits;
import dev.bml.attributes.format.Names;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes to work on, those that they depend on, and a JDK. Reads a class when it is first
 * asked for, and is safe to share between threads. Any method may throw {@link BadInputException}.
 */
public final class ClassPath implements ClassSource, Closeable {
  private static final String LIBRARY_SPECS = "META-INF/bml/specs/";

  private final Archives archives;
  private final int release;
  private final @Nullable EarlierJdk earlierJdk;
  private final Map<String, Archive> inputs = new TreeMap<>();
  private final List<String> inputClasses;
  private final Map<String, Optional<ClassFile>> classes = new ConcurrentHashMap<>();
  private final Map<String, Optional<Specification>> librarySpecs = new ConcurrentHashMap<>();

  private final Function<String, Optional<Path>> locator;
  private final Map<Path, ClassPath> located;

  private ClassPath(
      Archives archives,
      int release,
      @Nullable EarlierJdk earlierJdk,
      Function<String, Optional<Path>> locator,
      Map<Path, ClassPath> located) {
    this.locator = locator;
    this.located = located;
    this.archives = archives;
    this.release = release;
    this.earlierJdk = earlierJdk;
    for (Archives.Input input : archives.inputs()) {
      if (input.entry().release() <= release && !isReserved(input.entry().className())) {
        inputs.putIfAbsent(input.entry().className(), input.archive());
      }
    }
    inputClasses = List.copyOf(inputs.keySet());
  }

  /**
   * Opens jars, folders and class files, with the base version of a multi-release jar. As on the
   * JVM, a dependency that does not exist is passed over. If an input is a class file or a
   * package's folder, the folder in which its packages begin is the last dependency.
   */
  public static ClassPath open(List<Path> inputs, List<Path> dependencies) {
    return open(inputs, dependencies, resource -> Optional.empty());
  }

  /**
   * For callers that cannot list their dependencies, such as an annotation processor.
   *
   * @param locator gives the jar or folder that holds a resource, such as {@code p/A.class}
   */
  public static ClassPath open(
      List<Path> inputs, List<Path> dependencies, Function<String, Optional<Path>> locator) {
    return open(inputs, dependencies, locator, null);
  }

  /**
   * The same with the classes of a given JDK.
   *
   * @param jdk its folder, or null for the running one
   */
  public static ClassPath open(
      List<Path> inputs,
      List<Path> dependencies,
      Function<String, Optional<Path>> locator,
      @Nullable Path jdk) {
    return new ClassPath(
        Archives.open(inputs, dependencies, jdk),
        Archive.BASE,
        null,
        locator,
        new ConcurrentHashMap<>());
  }

  /** Everywhere but the JDK that a class is looked for: the inputs, then the dependencies. */
  public List<Path> locations() {
    return archives.locations();
  }

  /** The sorted internal names of the classes in the inputs. */
  @Override
  public List<String> inputClasses() {
    return inputClasses;
  }

  /**
   * All classes of each jar or folder in which some class had a specification when it was built.
   */
  @Override
  public List<String> specifiedDependencies() {
    return archives.all().stream()
        .filter(
            archive -> !archives.inputArchives().contains(archive) && !archive.listed().isEmpty())
        .flatMap(archive -> archive.entries("").stream())
        .filter(entry -> entry.release() <= release)
        .map(Archive.Entry::className)
        .filter(name -> !inputs.containsKey(name) && !isReserved(name))
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public boolean isInput(String internalName) {
    return inputs.containsKey(internalName);
  }

  /** Looks in the inputs, the JDK and the dependencies, but for {@code java/*} only in the JDK. */
  @Override
  public Optional<ClassFile> find(String internalName) {
    Optional<ClassFile> known = classes.get(internalName);
    if (known != null) {
      return known;
    }
    Optional<ClassFile> found = search(internalName);
    classes.put(internalName, found);
    return found;
  }

  @Override
  public boolean isJdk(String internalName) {
    return !inputs.containsKey(internalName)
        && Names.isClassName(internalName)
        && archives.jdk().find(internalName).isPresent();
  }

  /** The first specification file for the class. It cannot replace what {@link JdkSpecs} says. */
  @Override
  public Optional<Specification> librarySpec(String internalName) {
    return librarySpecs.computeIfAbsent(internalName, this::readLibrarySpec);
  }

  /** The releases above 8 for which an input has classes of its own, in ascending order. */
  public Set<Integer> releases() {
    SortedSet<Integer> releases = new TreeSet<>();
    archives.inputs().forEach(input -> releases.add(input.entry().release()));
    releases.remove(Archive.BASE);
    return Collections.unmodifiableSortedSet(releases);
  }

  /** The classes as a JVM of that release sees them. Closing either class path closes both. */
  public ClassPath forRelease(int javaRelease) {
    return new ClassPath(archives, Math.max(javaRelease, Archive.BASE), null, locator, located);
  }

  /**
   * Refuses the classes found so far if one is newer than the JDK. Its code may use types and
   * supertypes that this JDK lacks, so nothing can be concluded about it.
   */
  public void requireJdkForFoundClasses() {
    int atHand = archives.jdk().home().release();
    Optional<ClassFile> newest = found().max(Comparator.comparingInt(ClassFile::release));
    if (newest.isPresent() && newest.get().release() > atHand) {
      int needed = newest.get().release();
      throw new BadInputException(
          newest.get().origin(),
          "the class is for Java "
              + needed
              + ", but the JDK at hand is "
              + atHand
              + "; name JDK "
              + needed
              + " or later with --jdk DIR (in Maven, a toolchain or bml.jdk)");
    }
  }

  /** The class path on the oldest Java that loads the inputs, and that Java's release. */
  public record OnOldestJava(ClassPath path, int release) {}

  /**
   * Present if a JDK class found so far has other supertypes on the oldest Java that loads the
   * inputs. What holds with this JDK may then fail there. Closing either class path closes both.
   */
  public Optional<OnOldestJava> onOldestJava() {
    int oldest =
        found()
            .filter(file -> inputs.containsKey(file.header().name()))
            .mapToInt(ClassFile::release)
            .reduce(release, Math::max);
    return archives
        .jdkAsOf(oldest)
        .filter(jdk -> classes.keySet().stream().anyMatch(name -> isJdk(name) && jdk.differs(name)))
        .map(
            jdk ->
                new OnOldestJava(
                    new ClassPath(archives, release, jdk, locator, located), jdk.release()));
  }

  private Stream<ClassFile> found() {
    return new TreeMap<>(classes).values().stream().flatMap(Optional::stream);
  }

  /** The sorted input classes that have a version for exactly this release; none at the base. */
  public List<String> versionedClasses() {
    return archives.inputs().stream()
        .map(Archives.Input::entry)
        .filter(entry -> release > Archive.BASE && entry.release() == release)
        .map(Archive.Entry::className)
        .filter(inputs::containsKey)
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * What is wrong with the inputs, all at once: classes that cannot be read or hide each other, and
   * specifications that are stripped, stale, damaged or name what the class path lacks. Reads every
   * input class. An error means that a verdict could miss code or contracts.
   */
  public List<Diagnostic> problems() {
    return new Audit(this, archives).run();
  }

  /** The inputs and dependencies that a run left half done. Each is among the {@link #problems}. */
  public List<Unfinished> unfinished() {
    return Unfinished.in(archives);
  }

  /** Classes that were found stay usable. */
  @Override
  public void close() {
    archives.close();
    located.values().forEach(ClassPath::close);
  }

  static boolean isReserved(String internalName) {
    return internalName.startsWith("java/");
  }

  private Optional<ClassFile> search(String name) {
    Archive input = inputs.get(name);
    if (input != null) {
      return read(input, name);
    }
    if (!Names.isClassName(name)) {
      return Optional.empty();
    }
    Optional<ClassFile> found =
        earlierJdk != null ? earlierJdk.find(name) : archives.jdk().find(name);
    if (isReserved(name)) {
      return found;
    }
    for (Iterator<Archive> rest = archives.all().iterator(); found.isEmpty() && rest.hasNext(); ) {
      found = read(rest.next(), name);
    }
    return found.or(() -> locate(name + ".class").flatMap(holder -> holder.find(name)));
  }

  private Optional<ClassPath> locate(String resource) {
    return locator
        .apply(resource)
        .map(root -> located.computeIfAbsent(root, r -> open(List.of(), List.of(r))));
  }

  private Optional<ClassFile> read(Archive archive, String name) {
    return Optional.ofNullable(archive.locate(name, release)).map(path -> archive.read(path, name));
  }

  private Optional<Specification> readLibrarySpec(String name) {
    if (!Names.isClassName(name)) {
      return Optional.empty();
    }
    String entry = LIBRARY_SPECS + name + ".bml";
    for (Archive archive : archives.all()) {
      Root root = archive.root();
      if (root.has(entry)) {
        return Optional.of(
            SpecFile.decode(root.origin(entry), root.read(entry, Limits.BYTES), name));
      }
    }
    return locate(entry).flatMap(holder -> holder.librarySpec(name));
  }
}
