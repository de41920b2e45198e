package dev.bml.verifier.programs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.verifier.programs.generator.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Leaves the disagreements, and the clean programs that are refused, in {@code target/programs}.
 */
class ProgramsTest {
  private static final int BATCH = 300;
  private static final Path KEPT = Path.of("target", "programs");

  /** The share of fewer clean programs says little, as when one seed is tried again. */
  private static final int ENOUGH_FOR_A_SHARE = 50;

  @Test
  void noVerifiedProgramGoesWrong(@TempDir Path scratch) throws Exception {
    Plan plan = Plan.fromProperties();
    int count = plan.seeds().size();
    Tally tally = new Tally();
    List<Trial> disagreements = new ArrayList<>();
    delete(KEPT);
    try (Build build = plan.openBuild()) {
      for (int done = 0; done < count; done += BATCH) {
        int end = Math.min(count, done + BATCH);
        List<Program> programs = plan.seeds().subList(done, end).stream().map(Program::of).toList();
        for (Trial trial :
            new Batch(scratch.resolve("batch"), programs).tryWith(build, plan.endings())) {
          tally.add(trial);
          if (trial.disagrees()) {
            disagreements.add(trial);
            keep(trial, "disagreements");
          } else if (trial.isCleanButRefused()) {
            keep(trial, "refused");
          }
        }
        delete(scratch.resolve("batch"));
        System.out.printf("%d programs, %d disagreements%n", end, disagreements.size());
      }
    }
    System.out.print(tally);
    assertThat(disagreements)
        .withFailMessage(
            () ->
                "These seeds give programs that are verified, and go wrong: %s%nAll are in %s. The first:%n%s"
                    .formatted(
                        disagreements.stream().map(trial -> trial.program().seed()).toList(),
                        KEPT.toAbsolutePath(),
                        disagreements.get(0)))
        .isEmpty();
    if (tally.clean() >= ENOUGH_FOR_A_SHARE) {
      assertThat(tally.shareOfCleanVerified())
          .as("the share of clean programs that are verified")
          .isGreaterThan(1 / 3.0);
    }
  }

  private static void keep(Trial trial, String folder) throws IOException {
    String name = trial.program().family().key() + "-" + trial.program().seed() + ".java";
    Files.writeString(
        Files.createDirectories(KEPT.resolve(folder)).resolve(name), trial.toString());
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
