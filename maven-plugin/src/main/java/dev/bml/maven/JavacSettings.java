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
  private final MavenSession session;
  private final MavenProject project;

  /** One for each execution that compiles into the folder of classes. */
  private final List<Xpp3Dom> configurations;

  JavacSettings(MavenSession session, MavenProject project, Path classes) {
    this.session = session;
    this.project = project;
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    if (compiler == null) {
      configurations = List.of();
      return;
    }
    // Maven has already merged the plugin's configuration into each execution's.
    List<Xpp3Dom> executions =
        compiler.getExecutions().stream()
            .filter(execution -> execution.getGoals().contains("compile"))
            .filter(execution -> !"none".equals(execution.getPhase()))
            .map(execution -> orEmpty(execution.getConfiguration()))
            .filter(each -> output(each).startsWith(classes.toAbsolutePath().normalize()))
            .toList();
    configurations =
        executions.isEmpty() ? List.of(orEmpty(compiler.getConfiguration())) : executions;
  }

  @Nullable String encoding() {
    return first("encoding")
        .orElse(project.getProperties().getProperty("project.build.sourceEncoding"));
  }

  /** What each execution requires of its own toolchain, such as a version. */
  List<Map<String, String>> toolchains() {
    return configurations.stream()
        .map(each -> each.getChild("jdkToolchain"))
        .filter(Objects::nonNull)
        .map(
            toolchain -> {
              Map<String, String> required = new HashMap<>();
              for (Xpp3Dom child : toolchain.getChildren()) {
                text(child).ifPresent(value -> required.put(child.getName(), value));
              }
              return required;
            })
        .toList();
  }

  /** The javac of each execution that forks one by its path. */
  List<Path> executables() {
    return configurations.stream()
        .filter(each -> setting(each, "fork").filter(Boolean::parseBoolean).isPresent())
        .flatMap(each -> setting(each, "executable").stream())
        .map(this::resolve)
        .toList();
  }

  private Path output(Xpp3Dom configuration) {
    Path folder =
        resolve(
            text(configuration.getChild("outputDirectory"))
                .orElse(project.getBuild().getOutputDirectory()));
    boolean versioned =
        text(configuration.getChild("multiReleaseOutput"))
            .filter(Boolean::parseBoolean)
            .isPresent();
    return versioned
        ? folder.resolve("META-INF/versions").resolve(setting(configuration, "release").orElse(""))
        : folder;
  }

  private Optional<String> first(String name) {
    return configurations.stream().flatMap(each -> text(each.getChild(name)).stream()).findFirst();
  }

  /** A parameter that the property {@code maven.compiler.NAME} can also set. */
  private Optional<String> setting(Xpp3Dom configuration, String name) {
    return text(configuration.getChild(name))
        .or(
            () ->
                Stream.of(session.getUserProperties(), project.getProperties())
                    .map(properties -> properties.getProperty("maven.compiler." + name))
                    .filter(Objects::nonNull)
                    .findFirst());
  }

  private Path resolve(String path) {
    return project.getBasedir().toPath().resolve(path).normalize();
  }

  private static Optional<String> text(@Nullable Xpp3Dom element) {
    return Optional.ofNullable(element)
        .map(Xpp3Dom::getValue)
        .filter(value -> !value.startsWith("${"));
  }

  private static Xpp3Dom orEmpty(@Nullable Object configuration) {
    return configuration instanceof Xpp3Dom given ? given : new Xpp3Dom("configuration");
  }
}
