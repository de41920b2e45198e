package dev.bml.maven;

import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** A later execution of any plugin, with its parameters as Maven would work them out now. */
record PlannedGoal(MavenSession session, MojoExecution execution) {
  private static final Set<String> TEST_GOALS =
      Set.of("maven-surefire-plugin:test", "maven-failsafe-plugin:integration-test");

  boolean is(String artifactId, String goal) {
    return execution.getArtifactId().equals(artifactId) && execution.getGoal().equals(goal);
  }

  boolean runsTests() {
    return TEST_GOALS.contains(execution.getArtifactId() + ":" + execution.getGoal());
  }

  boolean isSkipped() {
    return Stream.of("skip", "skipTests", "skipITs", "skipExec")
        .anyMatch(name -> Boolean.parseBoolean(parameter(name)));
  }

  /**
   * For a goal that runs tests: why their JVM will lack the agent, and what to do about it.
   *
   * @param property the one that holds the agent's argument
   */
  Optional<String> whyUnchecked(String agentJar, String property) {
    String cause;
    if (parameter("forkCount").matches("0+(\\.0+)?C?")
        || parameter("forkMode").matches("never|none")) {
      cause = "they run in Maven's own JVM, which has no agent. Set forkCount to 1 or more.";
    } else if (argLine().contains(agentJar)) {
      return Optional.empty();
    } else if (session.getUserProperties().containsKey(property)) {
      cause =
          "-D%s replaces the agent's argument. Pass -D%s='@{%s} ...' instead."
              .formatted(property, property, property);
    } else {
      cause =
          "their argLine lacks the agent. Write <argLine>@{%s} ...</argLine> in that plugin's configuration."
              .formatted(property);
    }
    return Optional.of(
        "The tests of %s (%s) run WITHOUT contract checks: %s"
            .formatted(execution.getArtifactId(), execution.getExecutionId(), cause));
  }

  /** Surefire replaces {@code @{name}} by the project's property when it starts. */
  private String argLine() {
    String line = parameter("argLine");
    Properties properties = session.getCurrentProject().getProperties();
    for (String name : properties.stringPropertyNames()) {
      line = line.replace("@{" + name + "}", properties.getProperty(name));
    }
    return line;
  }

  /** Empty if the goal has no such parameter, or it is not set. */
  private String parameter(String name) {
    Xpp3Dom all = execution.getConfiguration();
    Xpp3Dom element = all == null ? null : all.getChild(name);
    try {
      Object value =
          element == null
              ? null
              : new PluginParameterExpressionEvaluator(session, execution)
                  .evaluate(element.getValue());
      return value == null ? "" : value.toString().strip();
    } catch (ExpressionEvaluationException e) {
      return ""; // That goal fails on it in its turn.
    }
  }
}
