package dev.bml.verifier.il;

import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an assert is about. Each is its own obligation, even if two read alike. */
public final class Obligation {
  private final ProblemKind kind;
  private final Place place;
  private final String message;
  private Problem.@Nullable ClauseText clause;
  private String help = "";
  private boolean atExit;
  private boolean ofCallee;
  private List<Watch> watches = List.of();
  private @Nullable Gap gap;

  /** Names an obligation across translations of one method. */
  public record Key(
      ProblemKind kind, Place place, String message, Problem.@Nullable ClauseText clause) {}

  public Obligation(ProblemKind kind, Place place, String message) {
    this.kind = kind;
    this.place = place;
    this.message = message;
  }

  public Obligation clause(Problem.ClauseText value) {
    clause = value;
    return this;
  }

  public Problem.@Nullable ClauseText clause() {
    return clause;
  }

  /** Replaces the usual advice for the kind. */
  public Obligation help(String value) {
    help = value;
    return this;
  }

  public String help() {
    return help;
  }

  /** Marks an obligation at an exit: it is reported where the failing run left the code. */
  public Obligation atExit(boolean value) {
    atExit = value;
    return this;
  }

  public boolean atExit() {
    return atExit;
  }

  /** Marks what a specified callee demands even of a caller that is out of scope. */
  public Obligation ofCallee(boolean value) {
    ofCallee = value;
    return this;
  }

  public boolean ofCallee() {
    return ofCallee;
  }

  /** Marks one that is about what a callee may do, so that no run need show its failure. */
  public void restOn(@Nullable Gap value) {
    gap = value;
  }

  public @Nullable Gap gap() {
    return gap;
  }

  public Key key() {
    return new Key(kind, place, message, clause);
  }

  /** Sets the values that explain a failure, beside the method's inputs. */
  public Obligation watches(List<Watch> value) {
    watches = value;
    return this;
  }

  public List<Watch> watches() {
    return watches;
  }

  public ProblemKind kind() {
    return kind;
  }

  public Place place() {
    return place;
  }

  public String message() {
    return message;
  }

  /**
   * Whether a run goes on unharmed after this fails, so that later failures are problems of their
   * own.
   */
  public boolean isIndependent() {
    return switch (kind) {
      case FRAME, LOOP_FRAME, LOOP_INVARIANT_STEP, TERMINATION -> true;
      default ->
          atExit
              && kind != ProblemKind.UNDEFINED_SPEC
              && kind != ProblemKind.NULLITY
              && kind != ProblemKind.EXCEPTION;
    };
  }
}
