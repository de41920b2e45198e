package dev.bml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReproduceTest extends CommandFixture {
  /** The second method leaves a file behind if it is ever run, by a way that no probe stops. */
  private void compileCase() throws IOException {
    write(
        "src/A.java",
        """
        class A {
          //@ requires 0 <= n && n < 1000;
          //@ ensures \\result.length() == 3;
          static String padded(int n) { return String.format("%%03d", n); }

          //@ ensures \\result.equals("<b>");
          static /*@ nullable @*/ String marks(String s) throws Exception {
            Class.forName("java.io.FileOutputStream").getConstructor(String.class).newInstance("%s");
            return s;
          }

          //@ ensures \\result >= 0;
          static int same(int n) { return n; }
        }
        """
            .formatted(path("ran").replace('\\', '/')));
    javac();
    compile(0);
  }

  @Test
  void onlyReproducingRunsTheCode() throws IOException {
    compileCase();
    assertThat(run(1, "verify", "--format", "json", path("classes"))).doesNotContain("reproduced");
    run(1, "check", path("src"));
    assertThat(folder.resolve("ran")).doesNotExist();

    String text =
        run(
            1,
            "reproduce",
            "--trials",
            "50",
            "--tests",
            path("tests"),
            "--report-dir",
            path("reports"),
            path("classes"));
    assertThat(folder.resolve("ran")).exists();
    assertThat(text)
        .contains(
            "  run   reproduced, with the values above\n",
            "  run   not reproduced: ",
            "test ASamePostconditionTest.java",
            "Runs: ");
    assertThat(folder.resolve("tests/ASamePostconditionTest.java")).content().contains("A.same(");
    assertThat(folder.resolve("reports/report.json"))
        .content()
        .contains("\"outcome\": \"reproduced\"", "\"outcome\": \"not-reproduced\"");
    assertThat(folder.resolve("reports/report.sarif"))
        .content()
        .contains("\"outcome\": \"reproduced\"");
    assertThat(folder.resolve("reports/index.html"))
        .content()
        .contains("run, reproduced", "fails as ")
        .doesNotContain("\"<b>\"");
    assertThat(run(1, "merge", path("reports/report.json")))
        .contains("test ASamePostconditionTest.java");
    assertThat(run(1, "check", "--reproduce", "--only", "A#same", path("src")))
        .contains("Runs: 1 reproduced, 0 not reproduced, 0 not tried.");
  }

  @Test
  void theHelpSaysSoAndBadUseIsRefused() throws IOException {
    compileCase();
    assertThat(run(0, "reproduce", "--help")).contains("RUNS YOUR CODE");
    assertThat(run(0, "check", "--help")).contains("RUN YOUR CODE");
    assertThat(run(2, "check", "--tests", path("tests"), path("src"))).contains("need --reproduce");
    assertThat(
            run(2, "reproduce", "--only", "A#same", "--tests", path("src/A.java"), path("classes")))
        .contains("the tests need a folder");
  }
}
