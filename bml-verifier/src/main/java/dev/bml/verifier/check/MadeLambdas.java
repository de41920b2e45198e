package dev.bml.verifier.check;

import dev.bml.verifier.effect.Pipelines;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.spec.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lambdas that one translation has made so far, and where they have gone. */
public final class MadeLambdas {
  private final List<Lambda> all = new ArrayList<>();
  private final Map<Term, Lambda> arguments = new HashMap<>();

  /** Those in which a waived check can fail, and which a later call may run. */
  private final Set<Lambda> failed = new LinkedHashSet<>();

  private final Hints hints;

  public MadeLambdas(Hints hints) {
    this.hints = hints;
  }

  /** Notes a lambda that may leave invariants broken, or nulls stored, even for its next run. */
  public void noteFailed(Lambda lambda) {
    failed.add(lambda);
    noteRunAfterFault();
  }

  public boolean hasFailed(Lambda lambda) {
    return failed.contains(lambda);
  }

  public boolean anyFailed() {
    return !failed.isEmpty();
  }

  /** Notes that the code of a lambda stands in the place of the call that is given it. */
  public void noteRunInPlace(Lambda lambda) {
    if (Pipelines.taker(lambda.code, lambda.at).isPresent()) {
      failed.remove(lambda);
    }
  }

  /** Notes that the lambdas may be run in a heap that is not in order. */
  public void noteRunAfterFault() {
    if (!all.isEmpty() && !hints.lambdasRunAfterFault) {
      hints.lambdasRunAfterFault = true;
      throw new Restart();
    }
  }

  public boolean runAfterFault() {
    return hints.lambdasRunAfterFault;
  }

  public void add(Lambda lambda) {
    all.add(lambda);
  }

  public void isPassedAs(Lambda lambda, Term argument) {
    arguments.put(argument, lambda);
  }

  /** The lambda that an argument is known to be. */
  public @Nullable Lambda of(Value argument) {
    return arguments.get(argument.term());
  }
}
