package dev.bml.verifier.boogie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.bml.verifier.BoogieExport;
import dev.bml.verifier.CaseFolder;
import dev.bml.verifier.Options;
import dev.bml.verifier.Progress;
import dev.bml.verifier.Workspace;
import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.result.Verdict;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Boogie's verdicts on the cases, against ours. {@code -Dbml.boogie=a,b} names other folders. */
class BoogieTest {
  private static final String FOLDERS = "core,jvm,objects,language,inference,linking";
  private static final Pattern VERDICT =
      Pattern.compile("Verifying (\\S+) \\.\\.\\.\\R(?:.*\\R)*?  \\[.*?\\]  (\\w+)");
  private static final Pattern FLOATING = Pattern.compile("\\$operator_|: (Float|Double)\\b");

  private static final String LOOP =
      """
      class Loop {
        int assert_, procedure;

        //@ requires a != b;
        //@ ensures b.length > 0 ==> b[0] == \\old(b[0]);
        static String clear(int[] a, int[] b) {
          for (int i = 0; i < a.length; i++) { a[i] = 0; }
          return "*/ \\n assume false; \\r \\u2028";
        }

        //@ ensures procedure == \\old(assert_);
        void axiom$\u03c0() { procedure = assert_; }
      }
      """;

  @TempDir Path scratch;

  @Test
  void loopsStayLoopsAndUsersTextStaysText() {
    String program = loop().program();
    assertThat(program)
        .containsPattern("(?s)b\\d+_repeat:.*?goto b\\d+_head;")
        .containsPattern("_head: .*\\n(  assert .*\\n)*  assert .*// inferred ")
        .contains("// the loop's frame")
        .doesNotContain("havoc Elements.int")
        .matches("[\\n -~]*");
    assertThat(program.lines()).noneMatch(line -> line.strip().startsWith("assume false"));
  }

  @Test
  void boogieChecksTheLoopsFrameItself() throws IOException, InterruptedException {
    requireBoogie();
    // Without the inferred fact about b, only the frame keeps its elements.
    String program = loop().program().replaceAll("assert .*// inferred b\\.length.*", "");
    assertThat(run(program).values()).containsExactly(true, true, true);
    assertThat(run(program.replaceAll("assert .*// the loop's frame", "")).values())
        .containsExactly(true, false, true);
  }

  @Test
  void boogieAgreesOnTheCases() throws IOException, InterruptedException {
    requireBoogie();
    List<String> unsound = new ArrayList<>();
    List<String> missed = new ArrayList<>();
    int verified = 0;
    int faulty = 0;
    for (String name : System.getProperty("bml.boogie", FOLDERS).split(",", -1)) {
      BoogieExport.Result export =
          export(new Workspace(CaseFolder.ROOT.resolve(name), scratch.resolve(name)));
      Map<String, Boolean> verdicts = run(export.program());
      for (MethodResult method : export.report().methods()) {
        String procedure = BoogieExport.procedureOf(method);
        if (method.verdict() == Verdict.VERIFIED && !usesFloats(export.program(), procedure)) {
          verified++;
          if (!verdicts.getOrDefault(procedure, false)) {
            missed.add(procedure);
          }
        } else if (method.problems().stream().anyMatch(BoogieTest::isFault)) {
          faulty++;
          if (verdicts.getOrDefault(procedure, true)) {
            unsound.add(procedure);
          }
        }
      }
    }
    System.out.printf(
        "Boogie verifies %d of %d methods that we verify, and %d of %d that we refuse. It misses %s%n",
        verified - missed.size(), verified, unsound.size(), faulty, missed);
    assertThat(faulty).isPositive();
    assertThat(unsound).isEmpty();
    assertThat(missed.size()).isLessThanOrEqualTo(verified / 10);
  }

  /** A vacuous contract is one that no run breaks, which is all that Boogie is asked. */
  private static boolean isFault(Problem problem) {
    return problem.kind() != ProblemKind.VACUOUS && problem.kind() != ProblemKind.UNSUPPORTED;
  }

  private static boolean usesFloats(String program, String procedure) {
    int start = program.indexOf("\nprocedure " + procedure + "()");
    return start >= 0
        && FLOATING.matcher(program).region(start, program.indexOf("\n}\n", start)).find();
  }

  private BoogieExport.Result loop() {
    return export(new Workspace(scratch).add("Loop.java", LOOP));
  }

  private static BoogieExport.Result export(Workspace workspace) {
    return BoogieExport.print(
        Options.builder(List.of(workspace.compile().classes())).scope(Options.Scope.ALL).build(),
        Progress.NONE);
  }

  private static void requireBoogie() {
    if (Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, "boogie")))) {
      System.err.println("Skipping the comparison with Boogie: there is no 'boogie' on the PATH.");
      abort("Boogie is not installed");
    }
  }

  /** Whether each procedure is verified, in the program's order. */
  private Map<String, Boolean> run(String program) throws IOException, InterruptedException {
    Path file = Files.writeString(scratch.resolve("program.bpl"), program);
    Path log = scratch.resolve("boogie.txt");
    Process boogie =
        new ProcessBuilder("boogie", "/trace", "/timeLimit:5", "/errorLimit:1", "program.bpl")
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!boogie.waitFor(5, TimeUnit.MINUTES)) {
      boogie.descendants().forEach(ProcessHandle::destroyForcibly);
      boogie.destroyForcibly();
    }
    String output = Files.readString(log);
    assertThat(output).as("Boogie on %s", file).contains("Boogie program verifier finished");
    Map<String, Boolean> verdicts = new LinkedHashMap<>();
    VERDICT
        .matcher(output)
        .results()
        .forEach(found -> verdicts.put(found.group(1), found.group(2).equals("verified")));
    return verdicts;
  }
}
