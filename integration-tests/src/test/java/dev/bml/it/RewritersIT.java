package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After a tool has rewritten the classes, producer and consumer get the truth or a refusal. */
class RewritersIT {
  private static final List<String> ALL_VERIFIED =
      List.of(
          "shop.Stock#<init> verified", "shop.Stock#take verified", "shop.Stock#covers verified");

  private final Project built = Project.built("rewriters");

  @ParameterizedTest
  @ValueSource(strings = {"shade", "jacoco-restored", "proguard-kept"})
  void theSpecificationsSurvive(String module) throws Exception {
    assertThat(producer(module).get("status").asText()).isEqualTo("passed");
    assertThat(Project.verdicts(consumer(jar(module), 0)))
        .containsExactlyInAnyOrderElementsOf(ALL_VERIFIED);
  }

  @ParameterizedTest
  @CsvSource({
    "shade-relocated, stale",
    "jacoco, stale",
    "proguard, stripped",
    "proguard-renamed, stale"
  })
  void theSpecificationsAreRefused(String module, String reason) throws Exception {
    JsonNode consumer = consumer(jar(module), 2);
    for (JsonNode report : List.of(producer(module), consumer)) {
      assertThat(report.get("status").asText()).isEqualTo("bad-input");
      assertThat(report.at("/errors/0/message").asText()).contains(reason);
    }
    assertThat(Project.verdicts(consumer)).noneMatch(verdict -> verdict.contains("#take"));
  }

  @Test
  void bothVersionsInAMultiReleaseJarAreVerified() throws Exception {
    for (JsonNode report : List.of(producer("multi-release"), consumer(jar("multi-release"), 1))) {
      assertThat(report.get("status").asText()).isEqualTo("refused");
      assertThat(Project.verdicts(report))
          .contains("shop.Stock#take verified", "shop.Stock#take failed");
    }
  }

  @Test
  void theSpecificationsSurviveJlink(@TempDir Path folder) throws Exception {
    Files.copy(jar("plain"), folder.resolve("shop.jar"));
    Files.writeString(folder.resolve("module-info.java"), "module shop { exports shop; }");
    tool(folder, "javac --patch-module shop=shop.jar -d . module-info.java");
    tool(folder, "jar --update --file shop.jar module-info.class");
    // Stripping the debug tables makes jlink write each class anew.
    tool(
        folder,
        "jlink --module-path shop.jar --add-modules shop --strip-java-debug-attributes --output image");
    tool(folder, "jimage extract --include regex:/shop/.* --dir linked image/lib/modules");
    assertThat(
            Files.mismatch(
                folder.resolve("linked/shop/shop/Stock.class"),
                built.file("plain/target/classes/shop/Stock.class")))
        .isNotNegative();
    assertThat(Project.verdicts(consumer(folder.resolve("linked/shop"), 0)))
        .containsExactlyInAnyOrderElementsOf(ALL_VERIFIED);
  }

  @Test
  void aBuildInAnotherFolderGivesTheSameBytes(@TempDir Path folder) throws Exception {
    Project again = built.copyTo(folder);
    again.maven("package", "--projects", "plain").exits(0);
    assertThat(again.file("plain/target/plain-1.jar")).hasSameBinaryContentAs(jar("plain"));
  }

  private static void tool(Path folder, String command) throws Exception {
    String[] words = command.split(" ", -1);
    Run.jdkTool(folder, words[0], Arrays.copyOfRange(words, 1, words.length)).exits(0);
  }

  private Path jar(String module) {
    return built.file(module + "/target/" + module + "-1.jar");
  }

  private JsonNode producer(String module) throws IOException {
    return new Project(built.file(module)).report();
  }

  private JsonNode consumer(Path input, int exitCode) throws Exception {
    return new ObjectMapper()
        .readTree(
            Run.bml(built.root(), "verify", "--format", "json", input.toString()).exits(exitCode));
  }
}
