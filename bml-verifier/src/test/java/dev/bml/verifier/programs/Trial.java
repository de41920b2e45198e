package dev.bml.verifier.programs;

import dev.bml.verifier.programs.Run.Ending;
import dev.bml.verifier.programs.generator.Program;
import java.util.Optional;
import java.util.stream.Collectors;

/** A program, its run, and why it is not wholly verified, if it is not. */
record Trial(Program program, Run run, Optional<String> refusal) {
  boolean disagrees() {
    return run.ending() == Ending.WRONG && refusal.isEmpty();
  }

  boolean isCleanButRefused() {
    return run.ending() == Ending.CLEAN && refusal.isPresent();
  }

  /** The source, and what happened below it, so that the line numbers stay right. */
  @Override
  public String toString() {
    String notes =
        "seed: %d (%s)\nverifier: %s\nrun: %s %s"
            .formatted(
                program.seed(),
                program.family().key(),
                refusal.orElse("wholly verified"),
                run.ending(),
                run.detail());
    return program.source()
        + notes.lines().map(line -> "\n// " + line.stripTrailing()).collect(Collectors.joining())
        + "\n";
  }
}
