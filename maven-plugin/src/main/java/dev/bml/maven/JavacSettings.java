package dev.bml.maven;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** What the project tells the compiler plugin, so that it need not be said twice. */
final class JavacSettings {
  private static final String VERSIONS = "META-INF/versions";

  private final MavenSession session;
  private final MavenProject project;
  private final Path classes;

  /** One for each execution that compiles into the folder of classes, or for a later release. */
  private final List<Configuration> configurations;

  JavacSettings(MavenSession session, MavenProject project, Path classes) {
    this.session = session;
    this.project = project;
    this.classes = classes.toAbsolutePath().normalize();
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    if (compiler == null) {
      configurations = List.of();
      return;
    }
    // Maven has already merged the plugin's configuration into each execution's.
    List<Configuration> executions =
        compiler.getExecutions().stream()
            .filter(execution -> execution.getGoals().contains("compile"))
            .filter(execution -> !"none".equals(execution.getPhase()))
            .map(execution -> Configuration.of(project, execution))
            .filter(each -> output(each).startsWith(this.classes))
            .toList();
    configurations =
        executions.isEmpty() ? List.of(Configuration.of(project, compiler)) : executions;
  }

  @Nullable String encoding() {
    return configurations.stream()
        .flatMap(each -> each.text("encoding").stream())
        .findFirst()
        .orElse(project.getProperties().getProperty("project.build.sourceEncoding"));
  }

  /** The source roots of the classes in a folder. Some may not exist, which javac allows. */
  List<Path> sourceRoots(Path folder) {
    Path normal = folder.toAbsolutePath().normalize();
    List<List<Path>> configured =
        configurations.stream()
            .filter(each -> output(each).equals(normal))
            .map(each -> each.paths("compileSourceRoots"))
            .toList();
    // The module's own roots take in generated sources, which no configuration lists.
    boolean withModules =
        normal.equals(mainOutput())
            || configured.isEmpty()
            || configured.stream().anyMatch(List::isEmpty);
    return Stream.concat(
            project.getCompileSourceRoots().stream()
                .filter(root -> withModules)
                .map(root -> Path.of(root).normalize()),
            configured.stream().flatMap(List::stream))
        .distinct()
        .toList();
  }

  /** The folders of a multi-release jar's classes for later releases. */
  List<Path> versionedOutputs() {
    return configurations.stream()
        .map(this::output)
        .filter(folder -> classes.resolve(VERSIONS).equals(folder.getParent()))
        .distinct()
        .toList();
  }

  /** What each execution requires of its own toolchain, such as a version. */
  List<Map<String, String>> toolchains() {
    return configurations.stream()
        .flatMap(each -> each.child("jdkToolchain").stream())
        .map(JavacSettings::entries)
        .toList();
  }

  /** The javac of each execution that forks one by its path. */
  List<Path> executables() {
    return configurations.stream()
        .filter(each -> setting(each, "fork").filter(Boolean::parseBoolean).isPresent())
        .flatMap(each -> setting(each, "executable").map(each::resolve).stream())
        .toList();
  }

  private Path mainOutput() {
    return Path.of(project.getBuild().getOutputDirectory()).normalize();
  }

  private Path output(Configuration configuration) {
    Path folder = configuration.path("outputDirectory").orElse(mainOutput());
    return configuration.text("multiReleaseOutput").filter(Boolean::parseBoolean).isPresent()
        ? folder.resolve(VERSIONS).resolve(setting(configuration, "release").orElse(""))
        : folder;
  }

  /** A parameter that the property {@code maven.compiler.NAME} can also set. */
  private Optional<String> setting(Configuration configuration, String name) {
    return configuration
        .text(name)
        .or(
            () ->
                Stream.of(session.getUserProperties(), project.getProperties())
                    .map(properties -> properties.getProperty("maven.compiler." + name))
                    .filter(Objects::nonNull)
                    .findFirst());
  }

  private static Map<String, String> entries(Configuration map) {
    Map<String, String> entries = new HashMap<>();
    for (Xpp3Dom child : map.element().getChildren()) {
      map.text(child.getName()).ifPresent(value -> entries.put(child.getName(), value));
    }
    return entries;
  }
}
