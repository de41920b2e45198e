package dev.bml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.Options;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentSetupTest {
  @TempDir Path folder;

  @Test
  void everySettingReachesTheAgentsFile() throws IOException {
    Path jar = Files.createFile(folder.resolve("agent.jar"));
    Path records = folder.resolve("a, b");
    String argument =
        new AgentSetup(jar, records)
            .inputs(List.of(folder.resolve("classes")))
            .scope(Options.Scope.ALL)
            .overflow(Options.Overflow.WRAP)
            .checks(AgentSetup.Checks.PRECONDITIONS)
            .excludes(AgentSetup.classPatterns(List.of("p.*", "A#m", "B#*")))
            .failOnExit(true)
            .write("../argLine");
    Path file = records.resolve(".._argLine.properties");
    assertThat(argument).isEqualTo("-javaagent:" + jar + "=@" + file);
    Properties written = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      written.load(in);
    }
    assertThat(written)
        .containsExactlyInAnyOrderEntriesOf(
            Map.of(
                "records", records.toString(),
                "inputs", folder.resolve("classes").toString(),
                "scope", "all",
                "overflow", "wrap",
                "checks", "preconditions",
                "excludes", "p.*:B",
                "failOnExit", "true"));
  }

  @Test
  void aJarThatTheJvmCouldNotLoadIsRefused() throws IOException {
    assertThatThrownBy(() -> new AgentSetup(folder, folder).write("argLine"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not packaged yet");
    Path jar = Files.createFile(folder.resolve("a=b.jar"));
    assertThatThrownBy(() -> new AgentSetup(jar, folder).write("argLine"))
        .hasMessageContaining("a path with '='");
  }
}
