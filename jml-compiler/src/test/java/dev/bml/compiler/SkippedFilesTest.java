package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that seems meant as a specification is read or named. */
class SkippedFilesTest {
  private static final String STUB = "class L {\n//@ ensures \\result == 2;\nstatic int f(); }";
  private static final String RENAME =
      ":0:0: warning: this file is ignored, because its name does not end in .jml; name it L.jml";

  private Workspace workspace;

  @BeforeEach
  void compileTheClass(@TempDir Path folder) throws IOException {
    workspace =
        Workspace.in(folder).write("L.java", "class L { static int f() { return 1; } }").javac();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "L.JML",
        "L.Jml",
        "L.jml.txt",
        "L.jml (1)",
        "L,jml",
        "L.jlm",
        "L.jmll",
        "L.spec",
        "L.refines-java",
        "L.refines-spec",
        "L.java-refined"
      })
  void aNearNameGetsTheRightOne(String name) throws IOException {
    assertThat(workspace.write(name, STUB).compile()).containsExactly(name + RENAME);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"L.jml~", "L.jml.bak", "L.jml.orig", ".L.jml.swp", "#L.jml#", "L.txt", "jml.md"})
  void backupsAndOtherFilesGetNoWarning(String name) throws IOException {
    assertThat(workspace.write(name, STUB).compile()).isEmpty();
  }

  @Test
  void anotherProgramsSpecFileGetsNoWarning() throws IOException {
    assertThat(workspace.write("ledger.spec", "Name: ledger\nVersion: 1\n").compile()).isEmpty();
  }

  @Test
  void aRunOnOneFileLooksOnlyAtItsTwin() throws IOException {
    workspace.write("L.jml.txt", STUB).write("Other.jml.txt", STUB);
    List<Path> file = List.of(workspace.sources().resolve("L.java"));

    CompilerResult result =
        JmlCompiler.compile(CompilerOptions.builder(file, workspace.classes()).build());

    assertThat(Workspace.messages(result)).containsExactly("L.jml.txt" + RENAME);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a link needs a privilege")
  void aDanglingLinkIsNamedUnlessItIsAnEditorsLock() throws IOException {
    for (String name : List.of("M.jml", "billing", ".#L.jml", "logo.png")) {
      Files.createSymbolicLink(workspace.sources().resolve(name), Path.of("../moved"));
    }

    String warning =
        ":0:0: warning: this link is ignored, because ../moved cannot be reached; mend or remove it";
    assertThat(workspace.compile()).containsExactly("M.jml" + warning, "billing" + warning);
  }

  @Test
  void aCachedRunNoticesANewNearName() throws IOException {
    CompilerOptions cached =
        workspace.options().cache(workspace.classes().resolveSibling("cache")).build();
    assertThat(JmlCompiler.compile(cached).diagnostics()).isEmpty();
    workspace.write("L.JML", STUB);
    assertThat(Workspace.messages(JmlCompiler.compile(cached))).containsExactly("L.JML" + RENAME);
    Files.createSymbolicLink(workspace.sources().resolve("M.jml"), Path.of("moved"));
    assertThat(JmlCompiler.compile(cached).diagnostics()).hasSize(2);
  }
}
