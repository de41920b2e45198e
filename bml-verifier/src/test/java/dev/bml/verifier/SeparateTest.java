package dev.bml.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.bml.attributes.Diagnostic;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Report;
import dev.bml.verifier.result.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each folder under {@code separate} has a library that is right, and clients that go wrong with it
 * on their class path. Those in {@code harmless} are right.
 */
class SeparateTest {
  private static final Path ROOT = Path.of("src", "test", "resources", "separate");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> theLibraryPassesAndEachClientIsRefused() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT)) {
      return folders.sorted().toList().stream()
          .map(folder -> dynamicTest(folder.getFileName().toString(), () -> check(folder)));
    }
  }

  private void check(Path folder) {
    Path out = scratch.resolve(folder.getFileName());
    Workspace library = new Workspace(folder.resolve("lib"), out.resolve("lib")).compile();
    assertThat(library.verify().methods())
        .extracting(MethodResult::verdict)
        .containsOnly(Verdict.VERIFIED);
    Workspace clients =
        new Workspace(folder.resolve("app"), out.resolve("app"))
            .classPath(library.classes())
            .compile();
    Report report = clients.verify();
    // Where a method of the library fails, a warning names the client's code that is the cause.
    Set<String> refused =
        report.methods().stream()
            .filter(method -> method.verdict() == Verdict.FAILED)
            .flatMap(
                method ->
                    method.className().matches("Lib(\\$.*)?")
                        ? report.diagnostics().stream().map(Diagnostic::file)
                        : Stream.of(method.file()))
            .collect(Collectors.toSet());
    Path harmless = folder.resolve("harmless");
    if (Files.isDirectory(harmless)) {
      assertThat(
              new Workspace(harmless, out.resolve("harmless"))
                  .classPath(library.classes())
                  .compile()
                  .verify()
                  .methods())
          .extracting(MethodResult::verdict)
          .containsOnly(Verdict.VERIFIED);
    }
    assertThat(refused)
        .containsExactlyInAnyOrderElementsOf(
            clients.javaFiles().stream().map(file -> file.getFileName().toString()).toList());
  }
}
