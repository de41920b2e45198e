package dev.bml.verifier.il;

import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import java.util.Set;

/**
 * The obligations that a translation neither asserts nor assumes. It goes on past each of them as
 * the JVM would.
 *
 * @param failed those that an earlier translation of the method could not prove
 */
public record Waivers(Checked checked, Set<Obligation.Key> failed) {
  /** Which obligations are asserted at all. */
  public enum Checked {
    ALL,
    /** Those that are {@link Obligation#ofCallee()}. */
    CALLEES,
    NONE
  }

  public Waivers {
    failed = Set.copyOf(failed);
  }

  public boolean isEmpty() {
    return checked == Checked.ALL && failed.isEmpty();
  }

  /** Whether a method that is checked in full goes on past some of its problems. */
  public boolean isFollowUp() {
    return checked == Checked.ALL && !failed.isEmpty();
  }

  public boolean waives(Obligation obligation) {
    return switch (checked) {
      case ALL -> failed.contains(obligation.key());
      case CALLEES -> !obligation.ofCallee() || failed.contains(obligation.key());
      case NONE -> true;
    };
  }

  public boolean hasFailed(ProblemKind kind, Place place) {
    return failed.stream().anyMatch(key -> key.kind() == kind && key.place().equals(place));
  }

  public boolean hasFailed(ProblemKind kind, Problem.ClauseText clause) {
    return failed.stream().anyMatch(key -> key.kind() == kind && clause.equals(key.clause()));
  }
}
