package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goal {@code prove} puts proofs in the jar. */
class ProofIT {
  private static final String JAR = "target/wrong-contract-1.jar";
  private static final String FIXED_TIME = "-Dproject.build.outputTimestamp=2020-01-01T00:00:00Z";

  @Test
  void twoBuildsGiveOneJarWhoseProofsAConsumerChecks(@TempDir Path folder) throws Exception {
    Project project = Project.built("wrong-contract").copyTo(folder);
    project.edit("src/main/java/shop/Numbers.java", "\\result > b", "\\result >= b");
    project.edit("pom.xml", "<goal>verify</goal>", "<goal>prove</goal><goal>verify</goal>");
    // The jar plugin that older Mavens choose ignores the fixed time.
    project.edit(
        "pom.xml",
        "<plugins>",
        "<plugins><plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>");
    assertThat(project.maven("verify", FIXED_TIME).exits(0)).contains("Stored proofs of");
    byte[] first = Files.readAllBytes(project.file(JAR));

    project.delete("target");
    project.maven("package", FIXED_TIME).exits(0);
    assertThat(project.file(JAR)).hasBinaryContent(first);
    // Storing proofs must not count as a change since bml:compile.
    project.maven("bml:verify").exits(0);

    project.delete("src");
    assertThat(Run.bml(project.root(), "verify", "-v", JAR).exits(0))
        .contains("the embedded proof was checked");
  }
}
