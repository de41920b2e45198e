package dev.bml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest extends CommandFixture {
  private static final String HALF_RIGHT =
      """
      package p;
      public class A {
        //@ ensures \\result == x;
        static int same(int x) { return x; }
        static int next(int x) { return x + 1; }
      }
      """;

  @Test
  void checkPointsAtTheFaultAndLeavesNothingBehind() throws IOException {
    String file = write("A.java", HALF_RIGHT);
    assertThat(run(1, "check", file))
        .contains(file + ":5:37: error:", "[overflow]", "x = 2147483647")
        .endsWith("2 verified, 1 failed, 0 unknown, 0 unsupported, 0 skipped\n");
    assertThat(folder.toFile().list()).containsExactly("A.java");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--overflow wrap | 0 | 3 verified, 0 failed",
        "--budget 1 | 1 | undecided",
        "--exclude p.A#next | 0 | 0 unsupported, 1 skipped",
        "--include A#same | 0 | 0 unsupported, 2 skipped",
        "--only A#same | 0 | 1 verified, 0 failed, 0 unknown, 0 unsupported, 0 skipped",
        "--only A#absent | 1 | No method matches",
        "--warn-only --threads 1 | 0 | warning:",
        "--warn-only --min-verified 3 | 1 | the minimum is 3",
        "--verbose | 1 | verified    p.A#same(int)",
        "--format sarif | 1 | \"ruleId\": \"overflow\"",
      })
  void optionsTakeEffect(String options, int exitCode, String text) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("check", write("A.java", HALF_RIGHT)));
    arguments.addAll(List.of(options.split(" ", -1)));
    assertThat(run(exitCode, arguments.toArray(String[]::new))).contains(text);
  }

  @Test
  void proofsAreStoredShownAndChecked() throws IOException {
    String source = write("src/p/A.java", HALF_RIGHT);
    String classes = path("classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-g", "-proc:none", "-d", classes, source))
        .isZero();
    assertThat(run(1, "boogie", classes)).contains("no specifications found");
    run(0, "compile", "--source", path("src"), "--classes", classes);
    assertThat(run(0, "dump", "--proof", classes)).contains("// no proofs");
    assertThat(run(1, "prove", classes)).contains("Stored proofs of 2 of 3 methods.", "[overflow]");
    assertThat(run(0, "dump", "--proof", classes))
        .containsSubsequence("{ A0: let st(0) = x in A1 }", "0: iload 0 (x)");
    assertThat(run(1, "verify", "-v", classes))
        .contains("the embedded proof was checked", "2 verified, 1 failed");
    assertThat(run(0, "boogie", "--exclude", "A#same", classes))
        .contains("procedure p.A.next", "// overflow, line 5", "warning: left out: p.A.same");
  }

  @Test
  void noSpecificationsIsNoSuccess() throws IOException {
    String file =
        write("A.java", "class A {\n// @ ensures \\result == 1;\nint one() { return 1; } }");
    assertThat(run(1, "check", file)).contains("No specifications found", "1 comment reads as JML");
    assertThat(run(0, "check", "--allow-no-specs", file)).contains("No specifications found");
    assertThat(run(0, "check", "--scope", "all", file)).contains("2 verified");
    assertThat(run(0, "check", "--accept-spaced-comments", file)).startsWith("2 verified");
  }

  @Test
  void callersWithoutJmlAreCountedAndWarnedOfOrRefused() throws IOException {
    write("src/Stock.java", "class Stock {\n//@ requires n > 0;\nstatic void add(int n) {} }");
    write("src/Import.java", "class Import { static void run() { Stock.add(-5); } }");
    assertThat(run(0, "check", path("src")))
        .containsPattern("Import.java:1.* warning: .*\\[precondition]");
    assertThat(run(1, "check", "--check-callers", path("src")))
        .containsPattern("Import.java:1.* error: .*\\[precondition]");

    javac();
    compile(0);
    for (String command : List.of("check", "verify", "prove")) {
      String input = path(command.equals("check") ? "src" : "classes");
      assertThat(run(0, command, "--format", "json", input)).contains("\"outOfScope\": 1");
    }
    assertThat(
            run(
                2,
                "verify",
                "--format",
                "json",
                "--write-baseline",
                path("src/Stock.java"),
                path("classes")))
        .as("also when the run ends in an error")
        .contains("\"outOfScope\": 1");
  }

  @Test
  void anAssumptionIsListedOrRefused() throws IOException {
    String file = write("A.java", "class A { void m(int x) {\n//@ assume x > 0;\nx--; } }");
    assertThat(run(0, "check", file)).contains("Assumed without proof:", "x > 0 [assume]");
    assertThat(run(1, "check", "--strict", file)).contains("[escape-hatch]");
  }

  @Test
  void checkReadsAJmlFileBesideTheSourceAndKnowsTheAnnotations() throws IOException {
    String file =
        write("A.java", "class A { @org.jmlspecs.annotation.Pure int one() { return 1; } }");
    write("A.jml", "class A {\n//@ ensures \\result == 2;\nint one(); }");
    assertThat(run(1, "check", file)).contains("[postcondition]", "A.jml:2:");
  }

  @Test
  void javacErrorsAreErrorsOfTheReport() throws IOException {
    write("one/A.java", "class A {\n\tint x = y; }");
    assertThat(run(2, "check", "--format", "json", folder.toString()))
        .containsIgnoringWhitespaces("\"line\": 2, \"column\": 10")
        .contains("cannot find symbol", "\"methods\": []");
    write("two/A.java", "class A {}");
    assertThat(run(2, "check", folder.toString())).contains("error: duplicate class: A");
  }

  @Test
  void compileDumpAndVerifyWorkOnClassFiles() throws IOException {
    String file = write("src/p/A.java", HALF_RIGHT);
    Path classes = Files.createDirectory(folder.resolve("classes"));
    assertThat(
            Javac.compile(List.of(Path.of(file)), classes, List.of(), StandardCharsets.UTF_8, 17))
        .isEmpty();
    assertThat(run(0, "compile", "--source", path("src"), "--classes", path("classes")))
        .isEqualTo("Embedded the specifications of 1 class.\n");
    assertThat(run(0, "dump", path("classes")))
        .contains("ensures \\result == x")
        .doesNotContainIgnoringCase("iadd");
    assertThat(run(0, "dump", "--code", path("classes/p/A.class"))).containsIgnoringCase("iadd");
    assertThat(run(1, "verify", path("classes"))).startsWith("p/A.java:5: error:");
    assertThat(run(1, "verify", "--source", path("src"), path("classes")))
        .contains("return x + 1;");

    Path damaged = classes.resolve("p/A.class");
    Files.write(damaged, Arrays.copyOf(Files.readAllBytes(damaged), 100));
    assertThat(run(2, "verify", path("classes"))).contains("A.class: error:", "truncated");
    assertThat(run(2, "dump", path("classes"))).contains("A.class: error:", "truncated");
  }

  @Test
  void reportsMergeAndTakeABaseline() throws IOException {
    String file = write("A.java", HALF_RIGHT);
    run(0, "check", "--only", "A#same", "--report-dir", path("one"), file);
    run(1, "check", "--only", "A#next", "--report-dir", path("two"), file);
    String one = path("one/report.json");
    String two = path("two/report.json");
    assertThat(run(1, "merge", one, two)).contains("1 verified, 1 failed");
    run(0, "merge", "--write-baseline", path("known.txt"), one, two);
    assertThat(run(0, "check", "--baseline", path("known.txt"), file))
        .contains("The baseline accepts 1 problem.");
    assertThat(run(2, "merge", file)).contains("not a JSON report");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check absent.java | absent.java: error: cannot read: no such file",
        "check --format json absent.java | \"file\": \"absent.java\"",
        "check pom.xml | use 'bml verify'",
        "verify absent.jar | absent.jar: error:",
        "verify -cp absent.jar . | absent.jar: error: this class path entry does not exist",
        "verify --baseline absent.txt . | absent.txt: error: cannot read the baseline",
        "verify --only A --write-baseline b.txt . | needs a run over all methods",
        "verify --threads 0 . | '0' is not a whole number",
        "verify --scope most . | --scope",
        "compile --source absent --classes . | absent: error: no such file",
        "check --encoding nothing A.java | no encoding is named 'nothing'",
        "verify --jdk absent . | absent: error: no such folder, so it cannot be the JDK",
        "verify --jdk src . | src: error: not a JDK",
        "prove pom.xml | before it is packaged",
        "boogie absent.jar | absent.jar: error:",
        "boogie -cp absent.jar . | absent.jar: error: this class path entry does not exist",
        "chek | Did you mean: bml check",
      })
  void badInputNamesItsCause(String arguments, String text) {
    assertThat(run(2, arguments.split(" ", -1))).contains(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "compile",
        "verify",
        "reproduce",
        "prove",
        "instrument",
        "dump",
        "boogie",
        "merge"
      })
  void helpHasExamples(String command) {
    assertThat(run(0, command, "--help")).containsSubsequence("Examples:", "  bml " + command);
    assertThat(run(2)).contains("  " + command + " ");
  }
}
