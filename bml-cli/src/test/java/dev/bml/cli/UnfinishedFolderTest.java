package dev.bml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.classfile.CompileMark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What {@code compile} leaves half done does not pass, and a good run mends it. */
class UnfinishedFolderTest extends CommandFixture {
  private static final String REFUSAL = "'compile' failed or was stopped on these classes";
  private static final String A =
      "package p; public class A {\n//@ requires x > 0;\npublic static void f(int x) {} }";

  @BeforeEach
  void compileTwoClasses() throws IOException {
    write("src/p/A.java", A);
    write("src/p/B.java", "package p; class B {\n//@ ensures true;\nvoid f() {} }");
    javac();
  }

  @Test
  void aWriteErrorIsToldTruly() throws IOException {
    Path obstacle = Path.of(write("classes/META-INF/bml/classes", "a file in a folder's place"));
    assertThat(compile(2))
        .contains("cannot be written", "writing stopped part way")
        .doesNotContain("no class file was changed");
    assertThat(run(2, "verify", path("classes"))).contains(REFUSAL, "0 verified");

    Files.delete(obstacle);
    compile(0);
    assertThat(run(0, "verify", path("classes"))).contains("4 verified");
  }

  @Test
  void aKilledRunIsRefusedHoweverTheClassesAreReached() throws IOException {
    String[] cached = {
      "compile", "--cache", path("cache"), "--source", path("src"), "--classes", path("classes")
    };
    run(0, cached);
    run(0, "verify", "--cache", path("cache"), path("classes"));
    CompileMark.begin(folder.resolve("classes"), List.of(folder.resolve("src")));
    assertThat(
            ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", path("a.jar"), "-C", path("classes"), "."))
        .isZero();

    for (String input : List.of("classes", "classes/p", "classes/p/A.class", "a.jar")) {
      assertThat(run(2, "verify", "--cache", path("cache"), path(input)))
          .contains(REFUSAL, "0 verified");
    }
    assertThat(run(2, "prove", path("classes"))).contains(REFUSAL);
    Files.createDirectory(folder.resolve("client"));
    assertThat(run(2, "verify", "--allow-no-specs", "-cp", path("a.jar"), path("client")))
        .contains(REFUSAL);

    run(0, cached);
    run(0, "verify", path("classes"));
  }

  @Test
  void theLastRunsContractsDoNotPassAfterAnError() throws IOException {
    compile(0);
    byte[] before = Files.readAllBytes(folder.resolve("classes/p/A.class"));
    write("src/p/A.java", A.replace("x > 0", "y > 0"));
    assertThat(compile(2)).contains("no class file was changed");
    assertThat(folder.resolve("classes/p/A.class")).hasBinaryContent(before);
    assertThat(run(2, "verify", path("classes"))).contains(REFUSAL);

    run(0, "compile", "--source", path("src/p/B.java"), "--classes", path("classes"));
    assertThat(run(2, "verify", path("classes"))).as("A is not made up for").contains(REFUSAL);

    write("src/p/A.java", A);
    run(
        0,
        "compile",
        "--source",
        path("src/p/A.java"),
        "--source",
        path("src/p/B.java"),
        "--classes",
        path("classes"));
    run(0, "verify", path("classes"));
  }

  @Test
  void classesWithoutSourceAreCounted() throws IOException {
    write(
        "src/q/Many.java",
        "package q; class Many {} class C {} class D {} class E {} class F {} class G {}");
    javac();
    assertThat(compile(0)).doesNotContain("warning");
    Files.delete(folder.resolve("src/q/Many.java"));
    assertThat(compile(0))
        .containsOnlyOnce("warning")
        .contains("the source of 6 classes is not found", "q.C, q.D, q.E, q.F, q.G, ...");
  }

  @Test
  void aMissingFolderOfSpecificationsIsAnError() {
    assertThat(run(2, "check", "--specs", path("absent"), path("src")))
        .contains("absent: error: no such folder of .jml files");
  }
}
