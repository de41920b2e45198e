package dev.bml.verifier.spec;

import dev.bml.verifier.result.Assumption;
import dev.bml.verifier.result.Place;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a translation has to tell beside its procedure. */
public final class ProofNotes {
  private final Set<Assumption> assumptions = new LinkedHashSet<>();
  private final Set<String> derived = new LinkedHashSet<>();
  private boolean everyLoopAnnotated = true;

  /** Notes an assumption that the report lists. */
  public void assumed(Assumption.Kind kind, String subject, Place place) {
    assumptions.add(new Assumption(kind, subject, place));
  }

  /** Notes something that was worked out from the code of other methods. */
  public void derived(String text) {
    derived.add(text);
  }

  public void loop(boolean annotated) {
    everyLoopAnnotated &= annotated;
  }

  public List<Assumption> assumptions() {
    return List.copyOf(assumptions);
  }

  public List<String> derivations() {
    return List.copyOf(derived);
  }

  public boolean everyLoopAnnotated() {
    return everyLoopAnnotated;
  }
}
