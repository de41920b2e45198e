package dev.bml.maven;

import dev.bml.attributes.classfile.JdkHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/** Finds the JDK with which the compiler plugin compiles. */
final class CompilerJdk {
  private CompilerJdk() {}

  /** The newest, if executions differ. Null if it is the running one, or too old to be used. */
  static @Nullable Path find(JavacSettings javac, MavenSession session, ToolchainManager manager) {
    List<Path> compilers = new ArrayList<>(javac.executables());
    for (Map<String, String> required : javac.toolchains()) {
      manager.getToolchains(session, "jdk", required).stream()
          .limit(1)
          .flatMap(toolchain -> Stream.ofNullable(toolchain.findTool("javac")))
          .forEach(tool -> compilers.add(Path.of(tool)));
    }
    if (compilers.isEmpty()) {
      Optional.ofNullable(manager.getToolchainFromBuildContext("jdk", session))
          .map(toolchain -> toolchain.findTool("javac"))
          .ifPresent(tool -> compilers.add(Path.of(tool)));
    }
    return compilers.stream()
        .flatMap(compiler -> homeOf(compiler).stream())
        .filter(home -> home.release() >= JdkHome.OLDEST)
        .max(Comparator.comparingInt(JdkHome::release))
        .map(JdkHome::folder)
        .orElse(null);
  }

  /** Empty for a wrapper script. The verifier then refuses classes that are too new for it. */
  private static Optional<JdkHome> homeOf(Path javac) {
    try {
      return Optional.ofNullable(javac.toRealPath().getParent())
          .map(Path::getParent)
          .filter(folder -> Files.isRegularFile(folder.resolve("release")))
          .map(JdkHome::of);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
