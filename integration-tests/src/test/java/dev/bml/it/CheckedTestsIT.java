package dev.bml.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maven builds whose tests run with the agent, JaCoCo, Mockito and a specified dependency. */
class CheckedTestsIT {
  private static final String FOLDER = "a shop, inc";

  private final Project built = Project.built("checked-tests");

  @Test
  void testsThatKeepTheContractsPassAndTheReportSaysWhatTheyExercised() throws IOException {
    assertThat(built.log())
        .contains("Clauses in the tests: 10 exercised, 1 never evaluated, 1 not executable")
        .containsPattern("Till.java:10:\\d+: assignable cents \\(frames are only proved\\)");
    assertThat(built.file("app/target/bml/index.html"))
        .content()
        .containsPattern("\\\\old\\(cents\\) \\+ amount;</code><span [^>]*>exercised<")
        .containsPattern("cents == 0;</code><span [^>]*>never evaluated<")
        .containsPattern("assignable cents;</code><span [^>]*only proved[^>]*>not executable<");
    assertThat(agents(built)).containsExactly("bml-agent", "org.jacoco.agent");
    assertCovered(built);
  }

  @Test
  void whatShipsHasNoChecks() throws Exception {
    assertThat(
            Run.jdkTool(built.file("app"), "javap", "-p", "-cp", "target/app-1.jar", "shop.Till")
                .exits(0))
        .contains("void add(int)")
        .doesNotContain("bml$");
  }

  @Test
  void testsThatRanWithoutTheAgentDoNotLookChecked() throws IOException {
    assertThat(built.log())
        .containsPattern(
            "\\[WARNING] .*\\(default-test\\) run WITHOUT .* <argLine>@\\{argLine} ...</argLine>")
        .containsPattern("\\[WARNING] .*\\(no-fork\\) run WITHOUT .* Set forkCount to 1")
        .contains("Clauses in the tests: 0 exercised, 1 never evaluated");
    assertThat(built.file("unchecked/target/bml/index.html"))
        .content()
        .contains("run WITHOUT contract checks", "NO contract was checked at run time");
    assertThat(built.file("app/target/bml/index.html")).content().doesNotContain("WITHOUT");
  }

  @Test
  void everyViolationFailsThisBuildAndNoLaterOne(@TempDir Path folder) throws Exception {
    Project project = built.copyTo(folder.resolve(FOLDER));
    assertViolationsFail(project, Run.JAVA_HOME, "mockito-first,jacoco-before-bml");
    assertThat(agents(project)).containsExactly("mockito-core", "org.jacoco.agent", "bml-agent");

    // The first verify finds the old journals. Then a fork has to fail by itself, as none follows.
    String output =
        project
            .maven(
                "--projects=app",
                "--also-make",
                "process-classes",
                "bml:verify",
                "test",
                "-Dfaulty",
                "-Dtest=FaultyTest#swallows",
                "-Dsurefire.failIfNoSpecifiedTests=false")
            .output();
    assertThat(output)
        .containsSubsequence(
            "6 verified, 0 failed",
            "Tests run: 1, Failures: 0, Errors: 0",
            "bml: 1 contract violation:",
            "amount = -22",
            "BUILD FAILURE")
        .contains("bml: 1 clause was not checked:")
        .doesNotContain("amount = -11", "in the tests");
    try (Stream<Path> files = Files.list(project.file("app/target/bml-runs"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".bml-run"))).hasSize(1);
    }
  }

  @Test
  void theSameOnJdk25WithJacocoAfterTheAgent(@TempDir Path folder) throws Exception {
    Path jdk = Jdk25.home();
    Project project = built.copyTo(folder.resolve(FOLDER));
    assertViolationsFail(project, jdk, "mockito-first");
    assertThat(project.file("app/target/jvm.txt")).content().startsWith("Java 25");
    assertThat(agents(project)).containsExactly("mockito-core", "bml-agent", "org.jacoco.agent");
  }

  @Test
  void aModuleWithNothingToProveFailsOnAViolationToo(@TempDir Path folder) throws Exception {
    Run run =
        built
            .copyTo(folder)
            .maven(
                "verify",
                "--activate-profiles=tests-only",
                "--projects=tests-only",
                "--also-make",
                "-Dtest=ClientTest",
                "-Dsurefire.failIfNoSpecifiedTests=false");
    assertThat(run.exits(1))
        .containsSubsequence(
            "Skipped: this module has no classes.",
            "amount = -44",
            "The tests check only preconditions.",
            "1 contract violation in the tests. See above.");
  }

  private static void assertViolationsFail(Project project, Path jdk, String order)
      throws Exception {
    Run run =
        Run.maven(
            jdk,
            project.root(),
            "verify",
            "--projects=app",
            "--also-make",
            "--activate-profiles=" + order,
            "-Dfaulty",
            "-Dmaven.test.failure.ignore",
            "-Dbml.warnOnly");
    assertThat(run.exitCode()).as(run.output()).isEqualTo(1);
    assertThat(run.output())
        .containsSubsequence(
            "Tests run: 11, Failures: 1, Errors: 0, Skipped: 0",
            "Tests run: 5, Failures: 0, Errors: 0, Skipped: 0")
        .doesNotContain("bml: warning");
    assertThat(run.output().substring(run.output().indexOf(":verify (gate) @ app")))
        .containsPattern("Till.java:9: error: this precondition of Till.add is not met")
        .contains(
            "amount = -11",
            "reached from: shop.FaultyTest.breaksAPrecondition(FaultyTest.java:12)",
            "amount = -22",
            "reached from: shop.FaultyTest.swallows(FaultyTest.java:17)",
            "library/Percent.java:6: error: this precondition of Percent.of is not met",
            "reached from: shop.TillIT.swallowsUnderFailsafe(TillIT.java:13)",
            "3 contract violations in the tests. See above.");
    assertThat(project.json("app/target/bml/report.json").get("status").asText())
        .isEqualTo("refused");
    assertCovered(project);
  }

  /** The names of the agents of Surefire's JVM, in their order. */
  private static List<String> agents(Project project) throws IOException {
    return Files.readAllLines(project.file("app/target/jvm.txt")).stream()
        .filter(argument -> argument.startsWith("-javaagent:"))
        .map(
            argument -> argument.replaceFirst("^[^=]*[/\\\\]([a-z.-]+)-\\d[^/\\\\]*\\.jar.*", "$1"))
        .toList();
  }

  /** Of Till's methods, the tests call all but one. A class that JaCoCo did not know has none. */
  private static void assertCovered(Project project) throws IOException {
    List<String> rows = Files.readAllLines(project.file("app/target/site/jacoco/jacoco.csv"));
    assertThat(rows.get(0)).endsWith(",METHOD_MISSED,METHOD_COVERED");
    assertThat(rows).anyMatch(row -> row.matches("app,shop,Till,.*,1,5"));
  }
}
