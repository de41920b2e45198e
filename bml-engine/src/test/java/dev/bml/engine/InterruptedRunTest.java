package dev.bml.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bml.attributes.Diagnostic;
import dev.bml.compiler.CompilerOptions;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.report.JsonReport;
import dev.bml.verifier.report.Outcome;
import dev.bml.verifier.report.Sources;
import dev.bml.verifier.result.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run that is cancelled, or cannot write, leaves nothing that reads as passed. */
class InterruptedRunTest {
  @TempDir Path folder;
  private Path classes;
  private Options options;

  @BeforeEach
  void compileOneClass() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("A.java"),
            "class A {\n//@ ensures \\result == 1;\nint one() { return 1; } }");
    classes = folder.resolve("classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-g",
                    "-proc:none",
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    assertThat(
            Compilation.run(CompilerOptions.builder(List.of(source), classes), false).diagnostics())
        .isEmpty();
    options = Options.builder(List.of(classes)).threads(1).build();
  }

  @Test
  void aCancelledRunLeavesNoReport() {
    Path reports = folder.resolve("reports");
    GateRun gate = new GateRun().reportsIn(reports, "test", Sources.none());
    assertThat(gate.run(() -> verify(Progress.NONE)).outcome().status())
        .isEqualTo(Outcome.Status.PASSED);
    assertThat(reports.resolve("report.json")).exists();

    Cancellation cancellation = new Cancellation();
    assertThatThrownBy(
            () ->
                gate.run(
                    () ->
                        cancellation.run(
                            () -> verify((result, done, total) -> cancellation.cancel()))))
        .isInstanceOf(CancellationException.class);
    assertThat(reports).isEmptyDirectory();
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void ifOneReportCannotBeWrittenNoneIsLeft() {
    Path reports = folder.resolve("reports");
    GateRun.Result result =
        new GateRun()
            .reportsIn(reports, "test", Sources.none())
            .run(
                () -> {
                  obstruct(reports.resolve("TEST-bml.xml"));
                  return verify(Progress.NONE);
                });
    assertThat(result.outcome().status()).isEqualTo(Outcome.Status.BAD_INPUT);
    assertThat(reports.toFile().list()).containsExactly("TEST-bml.xml");
  }

  @Test
  void aStoppedProveIsRefusedUntilOneFinishes() {
    Progress crash =
        (result, done, total) -> {
          throw new IllegalStateException("stands for a kill");
        };
    assertThatThrownBy(() -> Verification.prove(options, crash))
        .hasRootCauseMessage("stands for a kill");
    assertRefusedForProve();

    assertThat(Verification.prove(options, Progress.NONE).proofs()).isEqualTo(2);
    assertThat(verify(Progress.NONE).report().diagnostics()).isEmpty();
  }

  @Test
  void aProveThatCannotWriteIsRefused() throws IOException {
    Path file = classes.resolve("A.class");
    byte[] bytes = Files.readAllBytes(file);
    Report report = Verification.prove(options, (result, done, total) -> obstruct(file)).report();
    assertThat(report.diagnostics())
        .extracting(Diagnostic::message)
        .anyMatch(message -> message.startsWith("cannot be written"));
    Files.delete(file.resolve("inside"));
    Files.delete(file);
    Files.write(file, bytes);
    assertRefusedForProve();
  }

  @Test
  void aProveThatRefusesItsInputLeavesTheFolderAsItWas() {
    Options wrong = Options.builder(List.of(classes)).jdk(folder.resolve("absent")).build();
    assertThat(Reports.hasErrors(Verification.prove(wrong, Progress.NONE).report())).isTrue();
    assertThat(verify(Progress.NONE).report().diagnostics()).isEmpty();
  }

  private void assertRefusedForProve() {
    Report report = verify(Progress.NONE).report();
    assertThat(report.diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .startsWith("'prove' failed or was stopped");
    assertThat(report.methods()).isEmpty();
  }

  private JsonReport.Contents verify(Progress progress) {
    return new JsonReport.Contents(Verification.verify(options, progress), 0);
  }

  /** No file can replace a folder that holds something, whoever the user is. */
  private static void obstruct(Path file) {
    try {
      if (Files.isRegularFile(file)) {
        Files.delete(file);
      }
      Files.createDirectories(file.resolve("inside"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
