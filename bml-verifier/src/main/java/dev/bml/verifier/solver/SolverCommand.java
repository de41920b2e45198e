package dev.bml.verifier.solver;

import dev.bml.attributes.cache.Homes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** How a solver's process is started, and the files that make that faster. */
public final class SolverCommand {
  /** The property that names the folder which the process is to delete. */
  static final String SCRATCH = "bml.scratch";

  private static final String LIBRARY = "z3.jar";
  private static final String ARCHIVE = "z3.jsa";
  private static final List<String> JVM_OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-Xms16m",
          "-Xmx512m",
          // Z3 recurses over terms.
          "-Xss256m",
          "-Xlog:disable",
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash",
          "--enable-native-access=ALL-UNNAMED");

  private SolverCommand() {}

  /**
   * Fills a folder for {@link SolverPool#SolverPool(Path)} with this platform's Z3, uncompressed,
   * and an archive of the classes that drive it. Whoever can write there can run code as this user.
   */
  public static void prepare(Path folder) throws IOException, InterruptedException {
    unpack(folder.resolve(LIBRARY));
    Path scratch = Files.createTempDirectory("bml-z3");
    Process process =
        builder(folder, "-XX:ArchiveClassesAtExit=", scratch, 1024)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(1, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new IOException("Z3's classes cannot be archived");
      }
    } finally {
      process.destroyForcibly();
      SolverProcess.delete(scratch.toFile());
    }
  }

  static ProcessBuilder of(@Nullable Path prepared, Path scratch, int megabytes)
      throws IOException {
    return builder(prepared, "-XX:SharedArchiveFile=", scratch, megabytes);
  }

  private static ProcessBuilder builder(
      @Nullable Path prepared, String archiveOption, Path scratch, int megabytes)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JVM_OPTIONS);
    List<String> classPath = new ArrayList<>();
    if (prepared != null) {
      command.add(archiveOption + prepared.resolve(ARCHIVE));
      classPath.add(prepared.resolve(LIBRARY).toString());
    }
    Homes.of(SolverPool.CODE).forEach(home -> classPath.add(home.toString()));
    command.addAll(
        List.of(
            "-Djava.io.tmpdir=" + scratch,
            "-D" + SCRATCH + "=" + scratch,
            "-cp",
            String.join(File.pathSeparator, classPath),
            // A class literal would load JavaSMT here.
            "dev.bml.verifier.solver.Z3Server",
            Long.toString(ProcessHandle.current().pid()),
            Integer.toString(megabytes)));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    Map<String, String> environment = builder.environment();
    // Agents and heap sizes there are meant for the build's own JVM.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS").forEach(environment::remove);
    // Otherwise glibc returns each context's tables to the system, and faults them in again.
    environment.put("MALLOC_ARENA_MAX", "1");
    environment.put("MALLOC_MMAP_THRESHOLD_", Integer.toString(32 << 20));
    environment.put("MALLOC_TRIM_THRESHOLD_", Integer.toString(128 << 20));
    return builder;
  }

  /**
   * z3-turnkey copies the library from the class path, so a jar that comes first spares inflating
   * it.
   */
  private static void unpack(Path target) throws IOException {
    String system = System.getProperty("os.name").startsWith("Mac") ? "osx" : "linux";
    String processor = System.getProperty("os.arch").replace("x86_64", "amd64");
    String folder = "com/microsoft/z3/" + system + "/" + processor + "/";
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(target))) {
      for (Path home : Homes.of(List.of(folder + "turnkey.xml"))) {
        try (ZipFile jar = new ZipFile(home.toFile())) {
          for (ZipEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(folder)) {
              ZipEntry stored = new ZipEntry(entry.getName());
              stored.setMethod(ZipEntry.STORED);
              stored.setSize(entry.getSize());
              stored.setCrc(entry.getCrc());
              out.putNextEntry(stored);
              try (InputStream in = jar.getInputStream(entry)) {
                out.write(in.readAllBytes());
              }
            }
          }
        }
      }
    }
  }
}
