package dev.bml.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Removes the last build's reports at the start, so that none outlives an error of javac. */
@Mojo(name = "clean-reports", defaultPhase = LifecyclePhase.INITIALIZE, threadSafe = true)
public final class CleanReportsMojo extends BmlMojo {
  @Override
  void run() {
    removeEarlierReports();
  }
}
