package dev.bml.verifier.proof;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Proofs;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.EmbeddedProofs;
import dev.bml.verifier.il.Candidate;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.prove.MethodProver;
import dev.bml.verifier.prove.Strategy;
import dev.bml.verifier.prove.Tactics;
import dev.bml.verifier.translate.Translation;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a method's embedded proof if it has one that applies, and otherwise searches for one. */
public final class ProofChecker implements Strategy {
  private final Context context;
  private final Map<String, SoftReference<Proofs>> decoded = new HashMap<>();

  public ProofChecker(Context context) {
    this.context = context;
  }

  @Override
  public MethodProver.Outcome prove(Task task, Translation translated, Tactics tactics) {
    ClassFile file =
        context.path().find(task.type().name()).filter(ClassFile::hasProofs).orElse(null);
    MethodProver.Outcome checked =
        file == null
            ? null
            : check(file, task, new Calculus(context, task, translated.procedure(), tactics));
    if (checked == null) {
      return context.search(translated, tactics);
    } else if (checked.problems().isEmpty()) {
      return checked;
    }
    // The verdict is settled. The search tells the reader whether the method is wrong as well.
    MethodProver.Outcome found = context.search(translated, tactics);
    return new MethodProver.Outcome(
        Stream.concat(checked.problems().stream(), found.problems().stream()).distinct().toList(),
        Set.of(),
        found.failed(),
        found.cutShort());
  }

  private MethodProver.@Nullable Outcome check(ClassFile file, Task task, Calculus calculus) {
    Proofs proofs;
    try {
      proofs = read(file);
    } catch (BadInputException e) {
      return Calculus.refused(calculus.place(-1), e.diagnostic().message(), false);
    }
    Proofs.Method proof =
        proofs.methods().stream()
            .filter(
                each ->
                    each.owner().equals(task.method().owner().name())
                        && each.signature().equals(task.method().signature()))
            .findFirst()
            .orElse(null);
    if (proof == null) {
      return null;
    }
    String obstacle = obstacle(file, proofs, proof, calculus);
    if (obstacle != null) {
      context
          .diagnostics()
          .accept(
              new Diagnostic(
                  Diagnostic.Severity.WARNING,
                  file.origin(),
                  0,
                  0,
                  0,
                  "embedded proofs were made " + obstacle + "; their methods are proved anew"));
      return null;
    }
    MethodProver.Outcome outcome = calculus.check(new Calculus.Proof(proofs.nodes(), proof));
    Set<Candidate> shown = new LinkedHashSet<>();
    shown.add(
        new Candidate(
            "proof",
            "nothing: the embedded proof was checked, in " + proof.assertions().size() + " steps",
            false));
    outcome.inferred().stream()
        .filter(fact -> !fact.text().isEmpty())
        .forEach(
            fact -> shown.add(new Candidate(fact.id(), "from the proof: " + fact.text(), false)));
    return new MethodProver.Outcome(outcome.problems(), shown);
  }

  /** Why the proof is about something else through no fault of its class, if it is. */
  private @Nullable String obstacle(
      ClassFile file, Proofs proofs, Proofs.Method proof, Calculus calculus) {
    String policy = Calculus.policy(context.settings());
    if (proofs.calculus() != Calculus.VERSION) {
      return "in calculus "
          + proofs.calculus()
          + ", but this release checks calculus "
          + Calculus.VERSION;
    } else if (proof.translation() == calculus.translation()) {
      return null;
    } else if (!proofs.policy().equals(policy)) {
      return "with " + proofs.policy() + ", but this run has " + policy;
    }
    return proofs.subject() == EmbeddedProofs.subject(file)
        ? "against other versions of the classes that this one uses, of the JDK or of bml"
        : null;
  }

  private synchronized Proofs read(ClassFile file) {
    SoftReference<Proofs> kept = decoded.get(file.origin());
    Proofs proofs = kept == null ? null : kept.get();
    if (proofs == null) {
      proofs = EmbeddedProofs.read(file).orElseThrow();
      decoded.put(file.origin(), new SoftReference<>(proofs));
    }
    return proofs;
  }
}
