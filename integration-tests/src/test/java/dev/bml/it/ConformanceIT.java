package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * The contracts of the JDK are trusted on every JDK that is supported, so the newest is tried too.
 */
class ConformanceIT {
  @Test
  void jdk25KeepsTheContracts() throws Exception {
    Path java = Jdk25.home().resolve("bin/java");
    String classPath =
        String.join(
            File.pathSeparator, "target/test-classes", System.getProperty("java.class.path"));

    Run run =
        Run.jdkTool(
            Run.ROOT.resolve("jdk-specs"),
            java.toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath,
            "dev.bml.jdk.ConformanceTest");

    assertThat(run.exits(0)).contains("methods exercised");
  }
}
