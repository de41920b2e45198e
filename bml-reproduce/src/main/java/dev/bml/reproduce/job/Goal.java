package dev.bml.reproduce.job;

import dev.bml.verifier.result.MethodResult;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a search looks for. */
public sealed interface Goal extends Serializable {
  /**
   * One problem of the verifier's.
   *
   * @param open whether the solver gave up on it
   * @param anyExit whether no other problem of the method is about its clause, so that it stands
   *     for both exits
   * @param values its counterexample
   */
  record Reported(
      ProblemKind kind,
      String file,
      int line,
      String message,
      @Nullable Clause clause,
      boolean open,
      boolean anyExit,
      Map<String, String> values)
      implements Goal {
    public static Reported of(MethodResult method, Problem problem) {
      Problem.ClauseText clause = problem.clause();
      return new Reported(
          problem.kind(),
          problem.place().file(),
          problem.place().line(),
          problem.message(),
          clause == null
              ? null
              : new Clause(clause.span().file(), clause.span().line(), clause.text()),
          problem.open(),
          method.problems().stream()
                  .filter(
                      other ->
                          other.kind() == problem.kind() && Objects.equals(other.clause(), clause))
                  .count()
              == 1,
          problem.counterexample());
    }

    /** Whether a constructor's problem shows only while an object of a class below is made. */
    public boolean isAboutSubclass() {
      return kind == ProblemKind.INVARIANT && message.endsWith(" has set its fields");
    }

    /** Why no run under the checks can show such a problem, if that is so. */
    public Optional<String> neverShown() {
      return Optional.ofNullable(
          switch (kind) {
            case FRAME, LOOP_FRAME -> "the checks do not watch what a run writes and reads";
            case TERMINATION ->
                clause != null && clause.text().startsWith("decreases")
                    ? null
                    : "the checks do not measure a recursion";
            case VACUOUS -> "it is about all runs, so no single one can show it";
            case UNSUPPORTED, PROOF, ESCAPE_HATCH -> "it is no claim about a run";
            case CONSTRAINT ->
                message.contains(" of another ") || message.contains("this lambda ")
                    ? "the checks hold only a method's own object to its constraints"
                    : null;
            case POSTCONDITION ->
                clause == null ? "it is about a rule for overrides, which has no check" : null;
            case NULLITY ->
                message.contains("having handed out")
                    ? "the checks do not look at an object whose constructor throws"
                    : null;
            default -> null;
          });
    }
  }

  /**
   * Any fault of the method's own.
   *
   * @param excused methods that are known to be wrong, as {@code p.A#m(I)V}. A run that enters one
   *     shows nothing.
   */
  record AnyFault(Set<String> excused) implements Goal {}

  /** A clause with its keyword, and where it stands. */
  record Clause(String file, int line, String text) implements Serializable {
    public boolean is(String otherFile, int otherLine, String otherText) {
      // The checks cut a long text short, and give an old clause its variable.
      return file.equals(otherFile)
          && line == otherLine
          && ((text.startsWith("old ")
                  && otherText.startsWith("old ")
                  && otherText.endsWith(text.substring("old".length())))
              || text.equals(otherText)
              || (otherText.endsWith(" ...")
                  && text.startsWith(otherText.substring(0, otherText.length() - 4))));
    }
  }
}
