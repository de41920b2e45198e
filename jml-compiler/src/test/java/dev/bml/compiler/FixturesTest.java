package dev.bml.compiler;

import static org.assertj.core.api.Assertions.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole files: the BML that good ones give, and each message that bad ones give. */
class FixturesTest {
  private static final Pattern MARKER = Pattern.compile("// *\\^+ (error|warning): .*");

  @TempDir Path classes;

  @Test
  void theLanguageCompilesToTheExpectedBml() throws IOException {
    Workspace workspace = new Workspace(Workspace.fixture("language"), classes).javac();

    assertThat(workspace.compile())
        .singleElement(as(STRING))
        .startsWith("Contracts.java:21:7: warning: diverges is not checked");

    StringBuilder dump = new StringBuilder();
    try (ClassPath classPath = ClassPath.open(List.of(classes), List.of())) {
      for (String name : classPath.inputClasses()) {
        classPath.find(name).orElseThrow().specification().map(Dump::of).ifPresent(dump::append);
      }
    }
    assertThat(dump.toString())
        .isEqualToNormalizingNewlines(Files.readString(Workspace.fixture("language.bml.txt")));
  }

  /** Below a line, a marker gives the message and its carets the columns. */
  @Test
  void errorsAreThoseThatTheMarkersAnnounce() throws IOException {
    Workspace workspace = new Workspace(Workspace.fixture("errors"), classes).javac();
    Map<Path, String> before = workspace.snapshot();

    CompilerResult result = JmlCompiler.compile(workspace.options().build());

    List<String> expected = new ArrayList<>();
    for (String name : List.of("Statements.java", "Syntax.java", "Typing.java")) {
      List<String> lines = Files.readAllLines(workspace.sources().resolve(name));
      int marked = 0;
      for (int i = 0; i < lines.size(); i++) {
        if (MARKER.matcher(lines.get(i)).matches()) {
          expected.add(name + ":" + marked + " " + lines.get(i));
        } else {
          marked = i + 1;
        }
      }
    }
    assertThat(result.diagnostics().stream().map(FixturesTest::asMarker))
        .containsExactlyElementsOf(expected);
    assertThat(result.disabledComments()).isEqualTo(3);
    assertThat(workspace.snapshot()).isEqualTo(before);
  }

  private static String asMarker(Diagnostic d) {
    String carets = " ".repeat(d.column() - 3) + "^".repeat(Math.max(1, d.length()));
    return d.file() + ":" + d.line() + " //" + carets + " " + Workspace.describe(d);
  }
}
