package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output of real formatters gives the BML of the source that went in. */
class FormattedSourcesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"google", "eclipse", "spring"})
  void givesTheSameBml(String formatter) throws IOException {
    Workspace original = workspace("original", "Ledger");
    assertThat(original.compile()).isEmpty();
    Workspace formatted = workspace(formatter, "Ledger");

    CompilerResult result = compile(formatted);

    assertThat(dump(formatted, "Ledger")).isEqualTo(dump(original, "Ledger"));
    assertThat(result.diagnostics())
        .extracting(Diagnostic::message)
        .allMatch(message -> message.startsWith("this line has no @, but is read as JML"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"google", "eclipse", "spring"})
  void withoutTheOptionEachWarningNamesIt(String formatter) throws IOException {
    List<String> messages = workspace(formatter, "Ledger").compile();

    assertThat(messages)
        .filteredOn(message -> message.contains(": warning: "))
        .hasSizeGreaterThan(15)
        .allMatch(m -> m.endsWith("--accept-spaced-comments (in Maven, acceptSpacedComments)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"eclipse", "spring"})
  void whatTheFormatterLosesIsReported(String formatter) throws IOException {
    assertThat(compile(workspace(formatter, "Damaged")).diagnostics())
        .extracting(Workspace::describe)
        .containsExactly(
            "error: expected ';', found 'height'",
            "warning: a formatter may have joined JML to this remark, where it is ignored; start"
                + " each line of JML with @");
  }

  private Workspace workspace(String formatter, String className) throws IOException {
    String file = className + ".java";
    byte[] source = Files.readAllBytes(Workspace.fixture("formatted/" + formatter + "/" + file));
    return Workspace.in(folder.resolve(formatter)).write(file, source).javac();
  }

  private static CompilerResult compile(Workspace workspace) {
    return JmlCompiler.compile(workspace.options().acceptSpacedComments(true).build());
  }

  private static String dump(Workspace workspace, String className) throws IOException {
    // A formatter moves the lines.
    return Dump.of(workspace.specification(className)).replaceAll("(line |\\.java:)\\d+", "");
  }
}
