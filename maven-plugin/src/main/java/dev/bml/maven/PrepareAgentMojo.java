package dev.bml.maven;

import dev.bml.attributes.classfile.SpecIndex;
import dev.bml.engine.AgentSetup;
import dev.bml.engine.ModuleFiles;
import dev.bml.verifier.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Makes the tests of Surefire and Failsafe check contracts as they run. A violation fails the
 * build, even if a test catches it. No class file is changed.
 */
@Mojo(name = "prepare-agent", defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven injects the parameters.
public final class PrepareAgentMojo extends BmlMojo {
  private static final String AGENT = "dev.bml:bml-agent";

  /** The property in front of which the agent's argument is put. */
  @Parameter(property = "bml.propertyName", defaultValue = "argLine")
  private String propertyName = "argLine";

  /** What is checked: "all", or only the "preconditions" that callers have to meet. */
  @Parameter(property = "bml.checks", defaultValue = "all")
  private String checks = "all";

  /** Which classes are checked: "specified" (they have or inherit a specification) or "all". */
  @Parameter(property = "bml.scope", defaultValue = "specified")
  private String scope = "specified";

  /** Whether integer overflow is a violation ("check") or wraps ("wrap"). */
  @Parameter(property = "bml.overflow", defaultValue = "check")
  private String overflow = "check";

  /** Classes that get no checks, with *. A pattern Class#method only keeps a method from proof. */
  @Parameter(property = "bml.excludes")
  private List<String> excludes = new ArrayList<>();

  @Parameter(defaultValue = "${plugin.artifactMap}", readonly = true, required = true)
  private Map<String, Artifact> pluginArtifacts;

  @Inject private LifecycleExecutor lifecycle;

  /** Surefire would hand an unknown {@code @{argLine}} to the JVM, which would not start. */
  @Override
  void whenSkipped() {
    project.getProperties().putIfAbsent(propertyName, "");
  }

  @Override
  void run() {
    List<PlannedGoal> later =
        BuildPlan.after(execution, session, lifecycle, getLog()).stream()
            .map(each -> new PlannedGoal(session, each))
            .filter(goal -> !goal.isSkipped())
            .toList();
    if (project.getPackaging().equals("pom") && later.stream().noneMatch(PlannedGoal::runsTests)) {
      getLog().info("Skipped: a pom module has no tests.");
      whenSkipped();
      return;
    }
    Path jar = Objects.requireNonNull(pluginArtifacts.get(AGENT)).getFile().toPath();
    AgentSetup.Checks checked = choice("checks", checks, AgentSetup.Checks.values());
    List<String> excluded = AgentSetup.classPatterns(cleaned(excludes));
    boolean judged = isJudgedLater(later);
    AgentSetup setup =
        new AgentSetup(jar, AgentRecord.folder(project))
            .inputs(List.of(classes()))
            .checks(checked)
            .scope(choice("scope", scope, Options.Scope.values()))
            .overflow(choice("overflow", overflow, Options.Overflow.values()))
            .excludes(excluded)
            .failOnExit(!judged);
    // A second execution must keep what this build's tests have recorded so far.
    AgentRecord record = AgentRecord.in(getPluginContext()).orElseGet(() -> start(setup));
    Properties properties = project.getProperties();
    String line =
        ArgLine.prepend(setup.write(propertyName), properties.getProperty(propertyName, ""));
    properties.setProperty(propertyName, line);
    getLog().info(propertyName + " set to " + line);

    List<String> notes = notes(checked, excluded);
    notes.forEach(getLog()::info);
    List<String> warnings = warnings(later, jar);
    warnings.forEach(getLog()::warn);
    warnings.addAll(notes);
    record.add(judged && later.stream().anyMatch(PlannedGoal::runsTests), warnings);
  }

  @SuppressWarnings("unchecked") // Maven's map is raw.
  private AgentRecord start(AgentSetup setup) {
    setup.clearRecords();
    return AgentRecord.start(getPluginContext(), project);
  }

  /** Whether {@code bml:verify} comes after the last tests, and so will judge their journals. */
  private boolean isJudgedLater(List<PlannedGoal> later) {
    boolean judged = false;
    for (PlannedGoal goal : later) {
      judged = isOurs(goal, "verify") || (judged && !goal.runsTests());
    }
    return judged;
  }

  private static List<String> notes(AgentSetup.Checks checked, List<String> excluded) {
    List<String> notes = new ArrayList<>();
    if (checked == AgentSetup.Checks.PRECONDITIONS) {
      notes.add("The tests check only preconditions.");
    }
    if (!excluded.isEmpty()) {
      notes.add("The tests check nothing in " + String.join(", ", excluded) + ".");
    }
    return notes;
  }

  /** No goal of ours may follow the tests, so what will keep them unchecked is said beforehand. */
  private List<String> warnings(List<PlannedGoal> later, Path jar) {
    List<String> warnings = new ArrayList<>();
    later.stream()
        .takeWhile(goal -> !isOurs(goal, execution.getGoal()))
        .filter(PlannedGoal::runsTests)
        .flatMap(goal -> goal.whyUnchecked(jar.getFileName() + "=@", propertyName).stream())
        .forEach(warnings::add);
    if (later.stream().anyMatch(PlannedGoal::runsTests)
        && later.stream()
            .noneMatch(goal -> isOurs(goal, "compile") || isOurs(goal, execution.getGoal()))
        && !new CompileRecord(project).isOfThisBuild()
        && !ModuleFiles.under(List.of(classes()), ".class").isEmpty()
        && SpecIndex.read(classes()).isEmpty()) {
      warnings.add(
          "This module's classes carry no contracts, so the tests check only those of its dependencies. If its sources have JML, add the goal compile.");
    }
    return warnings;
  }

  private boolean isOurs(PlannedGoal planned, String goal) {
    return planned.is(execution.getArtifactId(), goal);
  }
}
