package dev.bml.maven;

import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.PluginConfigurationException;
import org.apache.maven.plugin.PluginManagerException;
import org.apache.maven.plugin.logging.Log;

/**
 * The executions of {@code compile} and {@code verify} that this build has yet to run. When JML has
 * errors, {@code compile} must stop the build before anything is packaged. So it runs them itself,
 * each with its own configuration, to show the verdicts that the errors leave.
 */
record LaterGoals(MavenSession session, List<MojoExecution> executions) {
  private static final String VERIFY = "verify";

  static LaterGoals after(
      MojoExecution current, MavenSession session, LifecycleExecutor lifecycle, Log log) {
    return new LaterGoals(
        session,
        BuildPlan.after(current, session, lifecycle, log).stream()
            .filter(each -> each.getArtifactId().equals(current.getArtifactId()))
            .filter(
                each -> each.getGoal().equals(current.getGoal()) || each.getGoal().equals(VERIFY))
            .toList());
  }

  boolean verifies() {
    return executions.stream().anyMatch(each -> each.getGoal().equals(VERIFY));
  }

  /** Stops at the first that fails. A {@code compile} that fails has run the rest in its turn. */
  void run(BuildPluginManager plugins, Log log) {
    try {
      for (MojoExecution execution : executions) {
        plugins.executeMojo(session, execution);
      }
    } catch (MojoFailureException e) {
      log.debug(e); // Expected: verify refuses an unfinished folder, and has said so.
    } catch (MojoExecutionException | PluginConfigurationException | PluginManagerException e) {
      log.warn("The other classes could not be verified: " + e.getMessage());
    }
  }
}
