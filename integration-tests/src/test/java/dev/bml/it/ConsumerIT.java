package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A client has the library's jar and none of its source. */
class ConsumerIT {
  @Test
  void theJarAloneHoldsTheClientToItsContracts(@TempDir Path folder) throws Exception {
    Project modules = Project.built("modules").copyTo(folder.resolve("modules"));
    modules.maven("install", "--projects", "library", "--also-make").exits(0);
    Files.copy(modules.file("library/target/library-1.jar"), folder.resolve("library.jar"));
    modules.delete("library");

    Project client = new Project(modules.file("client"));
    assertThat(
            client
                .maven("bml:verify-dependencies", "-Dbml.strict", "-Dbml.artifacts=it:lib*")
                .exits(1))
        .contains("library.Percent#stock", "[escape-hatch]");

    client.edit("src/main/java/client/Sale.java", "Limits.discount()", "Limits.discount() + 71");
    assertThat(client.maven("verify").exits(1))
        .containsPattern("Sale.java:9:20: error: .* \\[precondition]")
        .containsPattern("clause at library/Percent.java:5:\\d+: requires .* <= 100");

    Path copy = Files.copy(Run.BML_JAR, folder.resolve("bml.jar"));
    assertThat(Run.bml(folder, copy, "verify", "library.jar").exits(0))
        .startsWith("Assumed without proof:")
        .endsWith(" 0 failed, 0 unknown, 0 unsupported, 0 skipped\n");
    assertThat(
            Run.jdkTool(
                    folder,
                    "java",
                    "--limit-modules",
                    "java.se,jdk.unsupported,jdk.zipfs",
                    "-jar",
                    "bml.jar",
                    "verify",
                    "library.jar")
                .exits(0))
        .as("with no Java compiler")
        .endsWith(" 0 failed, 0 unknown, 0 unsupported, 0 skipped\n");
    assertThat(Run.bml(folder, copy, "--version").exits(0))
        .isEqualTo("bml " + System.getProperty("project.version") + "\n");
  }
}
