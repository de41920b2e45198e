package dev.bml.reproduce.process;

import dev.bml.attributes.Signature;
import dev.bml.runtime.instrument.Instrumenter;
import dev.bml.verifier.program.Program;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.SerialVersionUIDAdder;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.util.Printer;

/** The command line of the child JVM. */
final class ChildCommand {
  /** One class of each jar that the child needs. */
  private static final List<Class<?>> NEEDED =
      List.of(
          ChildCommand.class,
          Instrumenter.class,
          Program.class,
          Signature.class,
          ClassReader.class,
          ClassNode.class,
          Analyzer.class,
          SerialVersionUIDAdder.class,
          Printer.class);

  private ChildCommand() {}

  static ProcessBuilder of(Path javaHome, int megabytes, Path folder) {
    ProcessBuilder builder =
        new ProcessBuilder(
            javaHome.toAbsolutePath().resolve("bin").resolve("java").toString(),
            "-ea",
            "-Xmx" + megabytes + "m",
            // Most code runs a few times, so quick compilers and reflection without them pay.
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Dsun.reflect.inflationThreshold=" + Integer.MAX_VALUE,
            // The answers go to the standard output, where the JVM must not write.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            "-Djava.awt.headless=true",
            "-Djava.io.tmpdir=" + folder,
            "-Duser.home=" + folder,
            "-cp",
            classPath(),
            ChildCommand.class.getPackageName() + ".Child");
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder.directory(folder.toFile());
  }

  /** Asks the classes where they are from: in Maven, {@code java.class.path} does not have them. */
  private static String classPath() {
    return NEEDED.stream()
        .map(ChildCommand::location)
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the place of " + type + " is no path", e);
    }
  }
}
