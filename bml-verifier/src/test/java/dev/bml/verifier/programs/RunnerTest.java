package dev.bml.verifier.programs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.Workspace;
import dev.bml.verifier.programs.Run.Ending;
import dev.bml.verifier.programs.generator.Family;
import dev.bml.verifier.programs.generator.Program;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** If no run were seen to go wrong, {@link ProgramsTest} would pass with any verifier. */
class RunnerTest {
  @TempDir Path scratch;

  @Test
  void seesViolationsAndMisuse() throws Exception {
    Workspace workspace = new Workspace(scratch);
    add(workspace, "caught", "try { positive(0); } catch (AssertionError e) { }");
    add(workspace, "clean", "positive(1);");
    add(workspace, "missing", "java.util.Optional.empty().get();");
    add(workspace, "early", "int n = Early.LENGTH;");
    add(workspace, "allowed", "throw new IllegalStateException();");
    try (Runner runner = new Runner(workspace.compile().classes())) {
      assertThat(runner.run("caught").ending()).isEqualTo(Ending.WRONG);
      assertThat(runner.run("clean").ending()).isEqualTo(Ending.CLEAN);
      assertThat(runner.run("missing").ending()).isEqualTo(Ending.WRONG);
      assertThat(runner.run("early").ending()).isEqualTo(Ending.WRONG);
      assertThat(runner.run("allowed").ending()).isEqualTo(Ending.STOPPED);
    }
  }

  @Test
  void aVerifierThatAcceptsAllDisagreesInEachFamily() throws Exception {
    List<Program> programs = LongStream.range(0, 110).mapToObj(Program::of).toList();
    List<Trial> trials =
        new Batch(scratch, programs)
            .tryWith((source, classes) -> Optional.empty(), EnumSet.allOf(Ending.class));
    assertThat(trials.stream().filter(Trial::disagrees).map(trial -> trial.program().family()))
        .contains(Family.values());
  }

  private static void add(Workspace workspace, String name, String run) {
    workspace.add(
        name + "/Main.java",
        """
        package %s;
        class Main {
          /*@ requires n > 0; @*/
          static void positive(int n) {}
          static void run() { %s }
        }
        class Early { static final int LENGTH = "".charAt(0); }
        """
            .formatted(name, run));
  }
}
