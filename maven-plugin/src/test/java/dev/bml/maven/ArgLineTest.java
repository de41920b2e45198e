package dev.bml.maven;

import static org.assertj.core.api.Assertions.assertThat;

import org.codehaus.plexus.util.cli.CommandLineUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgLineTest {
  @ParameterizedTest
  @ValueSource(strings = {"/a/b", "/a b, c", "/o'hara", "/a \"b\" 'c'", "C:\\Users\\A B\\x"})
  void anArgumentComesOnceFirstAndWhole(String path) throws Exception {
    String argument = "-javaagent:" + path + "=@" + path;
    String line = ArgLine.prepend(argument, ArgLine.prepend(argument, "-Xmx1g '-Da=b c'"));
    assertThat(CommandLineUtils.translateCommandline(line))
        .containsExactly(argument, "-Xmx1g", "-Da=b c");
  }
}
