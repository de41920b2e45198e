package dev.bml.attributes.classfile;

import dev.bml.attributes.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The class files in a JDK's run-time image. */
sealed interface JdkImage {
  /** Reads a class, given its package as in source and its path such as {@code p/A.class}. */
  Optional<ClassFile> read(String packageName, String entry) throws IOException;

  default void close() {}

  private static ClassFile parse(String module, String entry, InputStream in) throws IOException {
    String origin = "jrt:/" + module + "/" + entry;
    return ClassFile.read(origin, Storage.read(origin, in, ClassFile.MAX_BYTES));
  }

  /** The running JDK, whose module readers start faster than the jrt file system. */
  final class Running implements JdkImage {
    private final Map<String, ModuleReference> packages = new HashMap<>();

    Running() {
      for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
        for (String name : module.descriptor().packages()) {
          packages.put(name, module);
        }
      }
    }

    @Override
    public Optional<ClassFile> read(String packageName, String entry) throws IOException {
      ModuleReference module = packages.get(packageName);
      if (module == null) {
        return Optional.empty();
      }
      try (ModuleReader reader = module.open()) {
        Optional<InputStream> stream = reader.open(entry);
        return stream.isEmpty()
            ? Optional.empty()
            : Optional.of(parse(module.descriptor().name(), entry, stream.get()));
      }
    }
  }

  /** Another JDK, read as {@code javac --system} reads it: through its own lib/jrt-fs.jar. */
  final class Installed implements JdkImage {
    private final FileSystem image;

    Installed(JdkHome home) {
      String folder = home.folder().toString();
      if (home.release() < JdkHome.OLDEST || home.release() > ClassFile.NEWEST_JAVA) {
        throw new BadInputException(
            folder,
            "this is JDK %d; name one from %d to %d, which also serves classes for earlier releases"
                .formatted(home.release(), JdkHome.OLDEST, ClassFile.NEWEST_JAVA));
      }
      try {
        image = FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", folder));
      } catch (IOException | RuntimeException e) {
        throw damaged(home);
      }
      // A damaged lib/jrt-fs.jar makes Java fall back on the running JDK without a word.
      if (releaseOfObject() != home.release()) {
        close();
        throw damaged(home);
      }
    }

    private int releaseOfObject() {
      try {
        return read("java.lang", "java/lang/Object.class").map(ClassFile::release).orElse(0);
      } catch (IOException | RuntimeException e) {
        return 0;
      }
    }

    private static BadInputException damaged(JdkHome home) {
      return new BadInputException(
          home.folder().toString(),
          "the JDK's classes cannot be read: lib/modules or lib/jrt-fs.jar is missing or damaged");
    }

    @Override
    public Optional<ClassFile> read(String packageName, String entry) throws IOException {
      try {
        Path holders = image.getPath("/packages", packageName);
        if (packageName.isEmpty() || !Files.isDirectory(holders)) {
          return Optional.empty();
        }
        try (Stream<Path> modules = Files.list(holders)) {
          for (String module : modules.map(link -> link.getFileName().toString()).toList()) {
            Path file = image.getPath("/modules", module, entry);
            if (Files.isRegularFile(file)) {
              return Optional.of(parse(module, entry, Files.newInputStream(file)));
            }
          }
        }
        return Optional.empty();
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
    }

    @Override
    public void close() {
      try {
        image.close();
      } catch (IOException e) {
        throw Storage.failure("jrt:/", "closed", e);
      }
    }
  }
}
