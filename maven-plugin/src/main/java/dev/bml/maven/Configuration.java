package dev.bml.maven;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The configuration element of a plugin or execution other than the running one. */
record Configuration(MavenProject project, Xpp3Dom element) {
  static Configuration of(MavenProject project, ConfigurationContainer holder) {
    return new Configuration(
        project,
        holder.getConfiguration() instanceof Xpp3Dom given ? given : new Xpp3Dom("configuration"));
  }

  Optional<Configuration> child(String name) {
    return Optional.ofNullable(element.getChild(name))
        .map(child -> new Configuration(project, child));
  }

  /** Empty also for an expression that Maven works out only when that execution runs. */
  Optional<String> text(String name) {
    return value(element.getChild(name));
  }

  Optional<Path> path(String name) {
    return text(name).map(this::resolve);
  }

  /** A list may be written as elements, or as one text with commas. */
  List<Path> paths(String name) {
    return Stream.concat(
            child(name).stream()
                .flatMap(list -> Arrays.stream(list.element.getChildren()))
                .flatMap(item -> value(item).stream()),
            text(name).stream().flatMap(text -> Arrays.stream(text.split(",", -1))))
        .filter(text -> !text.isBlank())
        .map(this::resolve)
        .toList();
  }

  Path resolve(String path) {
    return project.getBasedir().toPath().resolve(path.strip()).normalize();
  }

  private static Optional<String> value(@Nullable Xpp3Dom element) {
    return Optional.ofNullable(element)
        .map(Xpp3Dom::getValue)
        .filter(value -> !value.contains("${"));
  }
}
