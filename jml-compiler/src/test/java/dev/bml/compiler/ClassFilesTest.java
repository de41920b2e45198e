package dev.bml.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.print.Dump;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Class files that do not fit their sources, and what a run leaves behind. */
class ClassFilesTest {
  private static final String SOURCE =
      """
      class A {
        //@ ensures \\result > x;
        static int next(int x) { return x + 1; }
      }
      """;
  private static final FileTime LONG_AGO = FileTime.from(Instant.parse("2001-01-01T00:00:00Z"));

  private Workspace workspace;

  @BeforeEach
  void writeSource(@TempDir Path folder) throws IOException {
    workspace = Workspace.in(folder).write("A.java", SOURCE);
  }

  @Test
  void aSecondRunRewritesNothing() throws IOException {
    workspace.javac().compile();
    Map<Path, String> first = workspace.snapshot();
    Files.setLastModifiedTime(workspace.path("A"), LONG_AGO);

    assertThat(workspace.compile()).as("an old date alone is no fault").isEmpty();

    assertThat(workspace.snapshot()).isEqualTo(first);
    assertThat(Files.getLastModifiedTime(workspace.path("A"))).isEqualTo(LONG_AGO);
  }

  @Test
  void deletingTheContractRestoresJavacsBytes() throws IOException {
    Map<Path, String> plain = workspace.javac().snapshot();
    workspace.compile();
    assertThat(workspace.read("A").hasBml()).isTrue();

    assertThat(workspace.write("A.java", SOURCE.replace("//@", "//")).compile()).isEmpty();

    assertThat(workspace.snapshot()).isEqualTo(plain);
  }

  @Test
  void addedCastsAreListedInSpecifiedClassesOnly() throws IOException {
    String method = "String next(java.util.Iterator<String> i) { return i.next(); }";
    workspace
        .write(
            "A.java", "class A { /*@ requires true; @*/ %1$s } class B { %1$s }".formatted(method))
        .javac();

    assertThat(workspace.compile()).isEmpty();

    assertThat(workspace.specification("A").code().values())
        .containsExactly(new CodeSpec(List.of(), List.of(2)));
    assertThat(workspace.read("B").hasBml()).isFalse();
  }

  @Test
  void anEditedContractNeedsNoJavac() throws IOException {
    workspace.javac().compile();

    assertThat(workspace.write("A.java", SOURCE.replace("> x", "!= x")).compile()).isEmpty();

    assertThat(Dump.of(workspace.specification("A"))).contains("\\result != x");
  }

  @Test
  void editedCodeDoes() throws IOException {
    workspace.javac().write("A.java", SOURCE.replace("x + 1", "x + 2"));
    Files.setLastModifiedTime(workspace.path("A"), LONG_AGO);

    assertThat(workspace.compile())
        .containsExactly(
            "A.java:1:7: error: class A is older than its source: its code or its lines have changed; compile it again");
  }

  @Test
  void debugTablesAreRequired() throws IOException {
    for (String option : List.of("-g:none", "-g:lines,source", "-g:vars")) {
      assertThat(workspace.javac(option).compile())
          .containsExactly(
              "A.java:1:7: error: class A was compiled without debug information; compile it with javac -g");
    }
  }

  @Test
  void missingAndTruncatedClassesAreNamedAndNothingIsWritten() throws IOException {
    workspace
        .write("Base.java", "class Base { int size; }")
        .write("Gone.java", "class Gone { /*@ invariant true; @*/ }")
        .write("Cut.java", "class Cut {}")
        .write("Sub.java", "class Sub extends Base { /*@ invariant size > 0; @*/ }")
        .javac();
    Files.delete(workspace.path("Base"));
    Files.delete(workspace.path("Gone"));
    Files.write(
        workspace.path("Cut"), Arrays.copyOf(Files.readAllBytes(workspace.path("Cut")), 40));
    Map<Path, String> before = workspace.snapshot();

    assertThat(workspace.compile())
        .containsExactlyInAnyOrder(
            "Cut.class:0:0: error: the class file is truncated or damaged",
            "Gone.java:1:7: error: there is no class file for Gone in "
                + workspace.classes()
                + "; compile the source first",
            "Sub.java:1:40: error: cannot find class Base; add it to the class path");
    assertThat(workspace.snapshot()).isEqualTo(before);
  }

  @Test
  void missingFoldersAreNamed() {
    Path nowhere = workspace.sources().resolve("nowhere");

    assertThat(
            Workspace.messages(
                JmlCompiler.compile(
                    CompilerOptions.builder(List.of(nowhere), workspace.classes()).build())))
        .containsExactly(
            "my classes:0:0: error: no such folder of class files; compile the sources first",
            "nowhere:0:0: error: no such file or folder");
  }
}
