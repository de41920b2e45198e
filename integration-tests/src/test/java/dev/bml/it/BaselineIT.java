package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineIT {
  private static final String SOURCE = "src/main/java/shop/Numbers.java";

  @Test
  void theGateFailsOnlyOnNewProblemsAndNamesFixedOnes(@TempDir Path folder) throws Exception {
    Project project = Project.built("wrong-contract").copyTo(folder);
    project.maven("bml:baseline").exits(0);
    String entry = "shop.Numbers#max(II)I postcondition ensures \\result > b";
    assertThat(Files.readAllLines(project.file("bml-baseline.txt"))).last().isEqualTo(entry);

    project.edit(SOURCE, "public class", "\n\n\npublic class");
    assertThat(project.maven("verify").exits(0)).contains("The baseline accepts 1 problem.");

    project.edit(SOURCE, "\\result > b", "\\result >= b");
    project.edit(SOURCE, "a < b ? a : b", "a");
    assertThat(project.maven("verify").exits(1))
        .contains(
            "Fixed, so delete from the baseline:\n  " + entry,
            "1 new problem in 1 method.",
            "Numbers#min");
  }
}
