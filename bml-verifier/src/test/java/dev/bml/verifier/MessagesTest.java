package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.report.Sources;
import dev.bml.verifier.report.TextReport;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The whole text that a user reads, for each kind of problem. Today's texts are written to {@code
 * target/messages}, from where a wanted change can be copied.
 */
class MessagesTest {
  private static final Path EXPECTED = Path.of("src", "test", "resources", "messages");
  private static final Path ACTUAL = Path.of("target", "messages");

  private static Report report;

  @BeforeAll
  static void verify(@TempDir Path classes) {
    report = new Workspace(EXPECTED, classes).compile().verify(options -> options.strict(true));
  }

  /** Only the checker of embedded proofs reports the kind that is left out. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PROOF")
  void readsAsWritten(ProblemKind kind) throws IOException {
    List<MethodResult> named =
        report.methods().stream()
            .filter(method -> method.method().equalsIgnoreCase(kind.key().replace("-", "")))
            .toList();
    Sources sources = Sources.of(List.of(EXPECTED), StandardCharsets.UTF_8, EXPECTED);
    String whole = TextReport.of(new Report(List.of(), named), sources);
    String message = whole.substring(0, whole.indexOf("\n\n") + 1);
    Files.writeString(Files.createDirectories(ACTUAL).resolve(kind.key() + ".txt"), message);

    assertThat(named)
        .flatMap(MethodResult::problems)
        .extracting(Problem::kind)
        .containsExactly(kind);
    assertThat(message)
        .isEqualToNormalizingNewlines(Files.readString(EXPECTED.resolve(kind.key() + ".txt")));
  }
}
