package dev.bml.reproduce.run;

import dev.bml.reproduce.script.Term;
import dev.bml.runtime.ContractViolation;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a run shows what was looked for.
 *
 * @param failure a violation, or an exception that is thrown with no checks too
 * @param subject the object or class whose invariants a test has to check after the call
 */
public record Sighting(Throwable failure, @Nullable Term subject) {
  /** What failed, in one line that is the same on every run. */
  public String text() {
    if (failure instanceof ContractViolation violation) {
      return String.valueOf(violation.getMessage()).lines().findFirst().orElse("")
          + (violation.clause().isEmpty() ? "" : " " + violation.clause());
    }
    // The message is left out: it may run the user's code, or hold a hash code.
    return failure.getClass().getName()
        + Stream.of(Symptoms.stackOf(failure))
            .filter(frame -> !Symptoms.isJdk(frame))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
  }
}
