package dev.bml.maven;

import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.logging.Log;

/** What this build has yet to do in the current module. */
final class BuildPlan {
  private BuildPlan() {}

  /** The executions of all plugins after this one. None if the plan cannot be worked out. */
  static List<MojoExecution> after(
      MojoExecution current, MavenSession session, LifecycleExecutor lifecycle, Log log) {
    try {
      return lifecycle.calculateExecutionPlan(session, tasks(session)).getMojoExecutions().stream()
          .dropWhile(
              each ->
                  !(each.getArtifactId().equals(current.getArtifactId())
                      && each.getGoal().equals(current.getGoal())
                      && each.getExecutionId().equals(current.getExecutionId())))
          .skip(1)
          .toList();
    } catch (Exception e) {
      // Each goal is safe on its own, so this is no reason to fail a build.
      log.debug("The build's plan is not known", e);
      return List.of();
    }
  }

  private static String[] tasks(MavenSession session) {
    String usual = session.getTopLevelProject().getDefaultGoal();
    return session.getGoals().isEmpty() && usual != null
        ? usual.strip().split("\\s+", -1)
        : session.getGoals().toArray(String[]::new);
  }
}
