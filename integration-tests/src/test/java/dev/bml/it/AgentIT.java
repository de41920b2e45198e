package dev.bml.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The agent's jar under plain {@code java}. */
class AgentIT {
  static final String CALLER =
      "caller: bank/Account.java:14: this precondition of Account.deposit is not met [precondition]";
  static final String METHOD =
      "method: bank/Account.java:16: this postcondition is false when Account.deposit returns [postcondition]";

  private static final String ACCOUNT = "classes/bank/Account.class";

  private Bank bank;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    bank = Bank.in(folder);
  }

  @Test
  void aViolationIsThrownAndListedAtTheExit() throws Exception {
    assertThat(bank.withAgent("", "good", "caller", "method", "overflow", "plain").exits(0))
        .contains("good: 7\n", CALLER, METHOD, "plain: -2\n")
        .containsPattern("overflow: bank/Account.java:18: .* \\[overflow]")
        .containsSubsequence(
            "bml: 1 clause was not checked:",
            "bank/Account.java:15: assignable balance (frames are only proved)",
            "bml: 3 contract violations:",
            "at fault: the caller, bank.Main.deposit(Main.java:",
            "at fault: the method Account.deposit");
  }

  @Test
  void failOnExitFailsOnlyAfterAViolation() throws Exception {
    assertThat(bank.withAgent("failOnExit=true", "good").exits(0)).doesNotContain("violation");
    assertThat(bank.withAgent("failOnExit=true", "caller").exits(1))
        .contains("bml: 1 contract violation:");
  }

  @Test
  void preconditionsCanBeCheckedAlone() throws Exception {
    assertThat(bank.withAgent("checks=preconditions", "caller", "method", "overflow").exits(0))
        .contains(CALLER, "method: 1\n", "overflow: -2147483648\n");
  }

  @Test
  void anExcludedClassRunsAsItIs() throws Exception {
    assertThat(bank.withAgent("excludes=other.*:Acc*", "caller").exits(0))
        .isEqualTo("caller: -1\n");
    assertThat(bank.withAgent("excludes=Acc", "caller").exits(0)).contains(CALLER);
  }

  @Test
  void scopeAndOverflowMeanWhatTheyDoInTheVerifier() throws Exception {
    bank.write("a, b.properties", "scope=all\ninputs=classes\n");
    assertThat(bank.withAgent("@a, b.properties", "plain").exits(0))
        .containsPattern("plain: bank/Main.java:\\d+: .* \\[overflow]");
    assertThat(bank.withAgent("scope=all,inputs=classes,overflow=wrap", "plain").exits(0))
        .startsWith("plain: -2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          check=all    | the agent has no option 'check'; it has checks, overflow,
          checks       | the agent's option 'checks' must have the form key=value
          checks=most  | the agent's option checks must be all or preconditions, not 'most'
          scope=all    | the agent's option scope=all needs inputs=
          @missing.txt | cannot read the agent's options: missing.txt
          """)
  void aBadOptionStopsTheJvm(String options, String message) throws Exception {
    assertThat(bank.withAgent(options, "good").exits(2))
        .startsWith("bml: error: " + message)
        .hasLineCount(1);
  }

  @Test
  void aNamedModuleIsChecked() throws Exception {
    List<String> start = List.of(Bank.agent(""), "-p", "classes", "-m", "bank/bank.Main");
    assertThat(bank.java(start, "module", "caller", "method").exits(0))
        .contains("module: bank\n", CALLER, METHOD);
  }

  @Test
  void itWorksOnJdk25WithoutAWarning() throws Exception {
    Run run =
        Run.java(
            Jdk25.home(), bank.root(), Bank.agent(""), "-cp", "classes", "bank.Main", "method");
    assertThat(run.exits(0)).startsWith(METHOD).doesNotContainIgnoringCase("warning");
  }

  @Test
  void aThreadInsideACheckTurnsNoOtherOff() throws Exception {
    assertThat(bank.withAgent("", "threads").exits(0))
        .contains("threads: 20\n", "bml: 20 contract violations:");
  }

  @Test
  void aStaleClassIsRefused() throws Exception {
    patch(sipush(12345), sipush(12346));
    assertRefused("the specification is stale: the code of deposit(I)V was changed");
  }

  @Test
  void aDamagedClassIsRefused() throws Exception {
    patch("bank/Account.java", "bank/Account.jawa");
    assertRefused("the specification is damaged: its checksum is wrong");
  }

  @Test
  void aStrippedClassIsRefused() throws Exception {
    bank.javac("classes");
    assertRefused("the specification was stripped");
  }

  private static String sipush(int value) {
    return new String(new byte[] {0x11, (byte) (value >> 8), (byte) value}, ISO_8859_1);
  }

  private void patch(String before, String after) throws IOException {
    String bytes = Files.readString(bank.file(ACCOUNT), ISO_8859_1);
    assertThat(bytes).containsOnlyOnce(before);
    Files.writeString(bank.file(ACCOUNT), bytes.replace(before, after), ISO_8859_1);
  }

  private void assertRefused(String cause) throws Exception {
    assertThat(bank.withAgent("failOnExit=true", "good").exits(1))
        .containsSubsequence(
            "bml: error: ",
            "Account.class: " + cause,
            "good: bml: ",
            "bml: 1 class could not be checked:")
        .doesNotContain("good: 7");
  }

  @Test
  void verifyJudgesTheRecordsOfSeveralRuns() throws Exception {
    String[] verify = {
      "verify", "--runs", "runs", "--only", "Account#linger", "--warn-only", "-v", "classes"
    };
    assertThat(bank.bml(verify).exits(2)).contains("runs: error: no run is recorded there");

    bank.withAgent("records=runs", "good").exits(0);
    bank.withAgent("records=runs", "method").exits(0);
    assertThat(bank.bml(verify).exits(1))
        .containsSubsequence(
            "bank/Account.java:16: error: this postcondition is false",
            "Clauses in the tests: 4 exercised, 2 never evaluated, 1 not executable",
            "Never evaluated:",
            "requires Account.waits(gate)",
            "bank/Rate.java:5",
            "1 contract violation in the tests.");

    bank.write("runs/cut.bml-run", "VIOLATION\t1");
    assertThat(bank.bml(verify).exits(2)).contains("cut.bml-run is damaged");
  }

  @Test
  void theJarHoldsNoSolverAndNoClassThatCouldMeetAnotherCopy() throws IOException {
    try (ZipFile jar = new ZipFile(Bank.AGENT.toFile())) {
      List<? extends ZipEntry> files =
          Collections.list(jar.entries()).stream().filter(entry -> !entry.isDirectory()).toList();
      assertThat(files)
          .extracting(ZipEntry::getName)
          .contains("dev/bml/runtime/shaded/asm/ClassReader.class")
          .allMatch(name -> name.startsWith("dev/bml/runtime/") || name.startsWith("META-INF/"))
          .noneMatch(name -> name.matches("(?i).*(z3|sosy|/solver/|/smt/).*"));
      for (ZipEntry file : files) {
        assertThat(new String(jar.getInputStream(file).readAllBytes(), ISO_8859_1))
            .as(file.getName())
            .doesNotContain("org/objectweb/");
      }
    }
  }
}
