package dev.bml.maven;

import dev.bml.engine.ModuleFiles;
import dev.bml.engine.RecordedRuns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.project.MavenProject;

/**
 * What {@code bml:prepare-agent} leaves for {@code bml:verify}. It lives only as long as the build,
 * so the journals of an earlier one are never read.
 */
final class AgentRecord {
  private static final String KEY = "agent";

  private final MavenProject project;
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean awaitsTests;

  private AgentRecord(MavenProject project) {
    this.project = project;
  }

  /** Empty if {@code bml:prepare-agent} has not run in this build. */
  static Optional<AgentRecord> in(Map<?, ?> pluginContext) {
    return pluginContext.get(KEY) instanceof AgentRecord found
        ? Optional.of(found)
        : Optional.empty();
  }

  static AgentRecord start(Map<Object, Object> pluginContext, MavenProject project) {
    AgentRecord started = new AgentRecord(project);
    pluginContext.put(KEY, started);
    return started;
  }

  static Path folder(MavenProject project) {
    return Path.of(project.getBuild().getDirectory(), "bml-runs");
  }

  /**
   * Adds what one execution knows.
   *
   * @param tests whether tests are to run before {@code bml:verify} does
   */
  void add(boolean tests, List<String> unchecked) {
    awaitsTests |= tests;
    warnings.addAll(unchecked);
  }

  RecordedRuns runs() {
    return new RecordedRuns(folder(project));
  }

  /** Whether tests have run, with the agent or without it. */
  boolean hasRuns() {
    Path tests = Path.of(project.getBuild().getTestOutputDirectory());
    return runs().exist()
        || (awaitsTests && !ModuleFiles.under(List.of(tests), ".class").isEmpty());
  }

  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (!runs().exist()) {
      all.add(
          "No test ran with the agent, so NO contract was checked at run time. Tests need a forked JVM whose argLine has the property that bml:prepare-agent sets.");
    }
    return all;
  }
}
