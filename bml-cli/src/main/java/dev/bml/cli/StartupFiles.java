package dev.bml.cli;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.Session;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JVM's class archives and the unpacked Z3 for one jar and one JDK, in the user's cache folder.
 * They are made after the second use, so a machine that is thrown away after one never pays for
 * them.
 */
final class StartupFiles {
  private static final String PROPERTY = "bml.startupFiles";
  private static final String ARCHIVE = "bml.jsa";
  private static final String READY = "ready";
  private static final int KEPT = 3;

  private final Path jar;
  private final Path root;
  private final Path folder;

  StartupFiles(Path jar) {
    this.jar = jar;
    String home = System.getenv("XDG_CACHE_HOME");
    root =
        home != null && home.startsWith("/")
            ? Path.of(home, "bml")
            : Path.of(System.getProperty("user.home"), ".cache", "bml");
    // Each JVM checks an archive against the jar and itself, and ignores one that does not fit.
    String place = jar + System.getProperty("java.home") + System.getProperty("java.vm.version");
    folder =
        root.resolve(
            "start-"
                + Integer.toHexString(place.hashCode())
                + "-"
                + jar.toFile().length()
                + "-"
                + jar.toFile().lastModified());
  }

  /** In the second JVM: the folder that the first found ready. */
  static @Nullable Path inUse() {
    String folder = System.getProperty(PROPERTY);
    return folder == null ? null : Path.of(folder);
  }

  /** The options that put the files to use, if they are complete. */
  List<String> options() {
    try {
      if (isPrivate() && Files.readString(folder.resolve(READY)).equals(sizes())) {
        return List.of(
            "-XX:SharedArchiveFile=" + folder.resolve(ARCHIVE), "-D" + PROPERTY + "=" + folder);
      }
      return List.of();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Of several runs at once, only one makes the files, and a failure is not tried again. */
  void noteUse() throws InterruptedException {
    if (!root.isAbsolute() || Files.exists(folder.resolve("claimed"))) {
      return;
    }
    try {
      Files.createDirectories(
          root, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      if (isPrivate()
          && !folder.toFile().mkdir()
          && folder.resolve("claimed").toFile().createNewFile()) {
        make();
      }
    } catch (IOException | BadInputException e) {
      return; // Start-up is only slower without them.
    }
  }

  private void make() throws IOException, InterruptedException {
    System.err.println("bml: preparing a faster start in " + folder + ", once");
    removeOld();
    Session.prepare(folder);
    try (Scratch scratch = new Scratch();
        InputStream sample = StartupFiles.class.getResourceAsStream("Sample.txt")) {
      Path source = scratch.folder("sample").resolve("Sample.java");
      Files.copy(Objects.requireNonNull(sample), source);
      Process training =
          Launcher.builder(
                  jar,
                  List.of(
                      "-XX:ArchiveClassesAtExit=" + folder.resolve(ARCHIVE),
                      "-D" + PROPERTY + "=" + folder),
                  List.of(
                      "check",
                      "--warn-only",
                      "--cache",
                      scratch.folder("cache").toString(),
                      "--report-dir",
                      scratch.folder("reports").toString(),
                      source.toString()))
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (!training.waitFor(1, TimeUnit.MINUTES) || training.exitValue() != 0) {
        training.destroyForcibly();
        return;
      }
    }
    for (File file : files()) {
      try (FileChannel channel = FileChannel.open(file.toPath(), StandardOpenOption.READ)) {
        channel.force(true);
      }
    }
    Files.writeString(folder.resolve(READY), sizes());
  }

  /** The files are code, so nobody else may be able to replace them. */
  private boolean isPrivate() throws IOException {
    PosixFileAttributes facts = Files.readAttributes(root, PosixFileAttributes.class);
    return facts.owner().getName().equals(System.getProperty("user.name"))
        && !facts.permissions().contains(PosixFilePermission.GROUP_WRITE)
        && !facts.permissions().contains(PosixFilePermission.OTHERS_WRITE);
  }

  private String sizes() {
    StringBuilder sizes = new StringBuilder();
    for (File file : files()) {
      if (!file.getName().equals(READY)) {
        sizes
            .append(file.getName())
            .append(' ')
            .append(file.length())
            .append(' ')
            .append(file.lastModified())
            .append('\n');
      }
    }
    return sizes.toString();
  }

  private Set<File> files() {
    return new TreeSet<>(
        List.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])));
  }

  private void removeOld() throws IOException {
    try (Stream<Path> folders = Files.list(root)) {
      folders
          .map(Path::toFile)
          .filter(each -> each.getName().matches("start-\\p{XDigit}+-\\d+-\\d+"))
          .sorted(Comparator.comparingLong(File::lastModified).reversed())
          .skip(KEPT)
          .forEach(Scratch::delete);
    }
  }
}
