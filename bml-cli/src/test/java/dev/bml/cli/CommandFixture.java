package dev.bml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder, and the commands run in this process. */
abstract class CommandFixture {
  @TempDir Path folder;

  String path(String name) {
    return folder.resolve(name).toString();
  }

  String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** Compiles all of {@code src} into {@code classes}. */
  void javac() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-g", "-proc:none", "--release", "17", "-d", path("classes")));
    try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  /** Embeds the JML of {@code src} in {@code classes}. */
  String compile(int exitCode) {
    return run(exitCode, "compile", "--source", path("src"), "--classes", path("classes"));
  }

  static String run(int exitCode, String... arguments) {
    StringWriter text = new StringWriter();
    int actual = Main.run(new PrintWriter(text), new PrintWriter(text), arguments);
    assertThat(actual).as(text.toString()).isEqualTo(exitCode);
    assertThat(text.toString()).doesNotContain("\tat ");
    return text.toString();
  }
}
