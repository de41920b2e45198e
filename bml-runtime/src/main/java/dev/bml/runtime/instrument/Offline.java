package dev.bml.runtime.instrument;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.ClassPath;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Writes copies of jars and class folders with the checks in them. The inputs stay as they are. */
public final class Offline {
  private static final String CLASS = ".class";
  private static final Pattern VERSIONED = Pattern.compile("META-INF/versions/(\\d{1,4})/(.*)");
  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

  private final ClassPath path;
  private final Settings settings;
  private final Map<Integer, Release> releases = new HashMap<>();
  private final Listing listing = new Listing();
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private int classes;

  /**
   * What came of a run.
   *
   * @param classes how many were given checks
   */
  public record Result(int classes, Listing listing, List<Diagnostic> diagnostics) {
    public boolean hasErrors() {
      return diagnostics.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR);
    }
  }

  /** The classes as a JVM of one release sees them. */
  private record Release(ClassPath path, Instrumenter instrumenter) {}

  private Offline(ClassPath path, Settings settings) {
    this.path = path;
    this.settings = settings;
  }

  /** Says what would be checked in the inputs, and writes nothing. */
  public static Result list(ClassPath path, Settings settings) {
    return new Offline(path, settings).listed();
  }

  /**
   * The contents of folders, and class files, go to the output folder itself, and a jar to a jar of
   * the same name in it. After an error in the inputs, nothing is written.
   *
   * @param inputs those that the class path was opened with
   * @throws BadInputException if a file cannot be read or written
   */
  public static Result instrument(
      ClassPath path, List<Path> inputs, Settings settings, Path output) {
    try {
      refuseOverlap(inputs, output);
      Offline offline = new Offline(path, settings);
      Result result = offline.listed();
      // The first input that has a file wins, as on a class path.
      for (int i = inputs.size() - 1; i >= 0 && !result.hasErrors(); i--) {
        offline.copy(inputs.get(i), output);
      }
      return result;
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          output.toString(), "the checked copy cannot be written: " + e.getMessage());
    }
  }

  private static void refuseOverlap(List<Path> inputs, Path output) throws IOException {
    Path target = real(output);
    Set<Path> jars = new HashSet<>();
    for (Path input : inputs) {
      Path source = real(input);
      if (target.startsWith(source) || source.startsWith(target)) {
        throw new BadInputException(
            output.toString(),
            "the output folder overlaps the input "
                + input
                + "; choose another, so that what ships is not changed");
      } else if (isJar(input) && !jars.add(input.getFileName())) {
        throw new BadInputException(
            input.toString(), "another input has the same name, so both would go to one file");
      }
    }
  }

  private static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath().normalize();
    Path parent = absolute.getParent();
    return Files.exists(absolute) || parent == null
        ? absolute.toRealPath()
        : real(parent).resolve(absolute.getFileName());
  }

  private static boolean isJar(Path input) {
    return !Files.isDirectory(input) && !input.toString().endsWith(CLASS);
  }

  private Result listed() {
    diagnostics.addAll(path.problems());
    for (String name : path.inputClasses()) {
      try {
        release(0)
            .instrumenter()
            .instrument(name, path.find(name).orElseThrow().bytes())
            .ifPresent(
                result -> {
                  classes++;
                  listing.addAll(result.listing());
                });
      } catch (BadInputException e) {
        diagnostics.add(e.diagnostic());
      }
    }
    return new Result(classes, listing, List.copyOf(diagnostics));
  }

  private Release release(int number) {
    return releases.computeIfAbsent(
        number,
        unused -> {
          ClassPath seen = path.forRelease(number);
          return new Release(seen, new Instrumenter(seen, settings));
        });
  }

  private void copy(Path input, Path output) throws IOException {
    if (isJar(input)) {
      ClassFile.replace(output.resolve(input.getFileName()), jar(input));
      return;
    }
    try (Stream<Path> files = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        String entry = input.relativize(file).toString().replace(File.separatorChar, '/');
        if (entry.endsWith(CLASS) || entry.isEmpty()) {
          entry =
              entry.startsWith("META-INF/")
                  ? entry
                  : ClassFile.read(file.toString(), bytes).header().name() + CLASS;
        }
        ClassFile.replace(output.resolve(entry), checked(entry, bytes));
      }
    }
  }

  /** A signature would no longer match, so it is left out. */
  private byte[] jar(Path input) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile jar = new ZipFile(input.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      Set<String> written = new HashSet<>();
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (written.add(entry.getName()) && !SIGNATURE.matcher(entry.getName()).matches()) {
          ZipEntry copy = new ZipEntry(entry.getName());
          copy.setTime(entry.getTime());
          out.putNextEntry(copy);
          try (InputStream in = jar.getInputStream(entry)) {
            out.write(checked(entry.getName(), in.readAllBytes()));
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  private byte[] checked(String entry, byte[] bytes) {
    Matcher versioned = VERSIONED.matcher(entry);
    int release = versioned.matches() ? Integer.parseInt(versioned.group(1)) : 0;
    String file = release > 0 ? versioned.group(2) : entry;
    String name = file.endsWith(CLASS) ? file.substring(0, file.length() - CLASS.length()) : "";
    return !release(release).path().isInput(name)
        ? bytes
        : release(release)
            .instrumenter()
            .instrument(name, bytes)
            .map(Instrumenter.Result::bytes)
            .orElse(bytes);
  }
}
