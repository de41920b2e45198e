package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds follow one another with no {@code clean} between them. */
class RebuildIT {
  private static final String SOURCE = "src/main/java/shop/Numbers.java";
  private static final String JAR = "target/wrong-contract-1.jar";

  @Test
  void noOldContractSurvivesAnEditOrADeletion(@TempDir Path folder) throws Exception {
    Project project = Project.built("wrong-contract").copyTo(folder.resolve("a folder"));
    project.maven("verify").exits(1);

    project.edit(SOURCE, "\\result > b", "\\result >= b");
    assertThat(project.maven("verify", "bml:dump").exits(0))
        .contains("\\result >= b")
        .doesNotContain("\\result > b");

    project.edit(SOURCE, "//@ ensures \\result >= a && \\result >= b;", "");
    project.edit(SOURCE, "//@ ensures \\result <= a && \\result <= b;", "");
    assertThat(project.maven("compile", "bml:verify").exits(1))
        .contains("changed since bml:compile last ran");
    assertThat(project.maven("verify").exits(1))
        .contains("No specifications found", "bml.allowNoSpecs");
    assertThat(Run.bml(project.root(), "dump", JAR).exits(0))
        .isEqualTo("No specifications found.\n");
  }
}
