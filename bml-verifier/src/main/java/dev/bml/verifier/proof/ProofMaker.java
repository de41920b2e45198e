package dev.bml.verifier.proof;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Proofs;
import dev.bml.attributes.classfile.ClassFile;
import dev.bml.attributes.classfile.EmbeddedProofs;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.prove.MethodProver;
import dev.bml.verifier.prove.Strategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects a proof for each method that a run verifies, and then writes them into their class
 * files.
 */
public final class ProofMaker {
  private final Map<String, Subject> subjects = new TreeMap<>();

  /** A class, and the proofs of its methods in a fixed order. */
  private record Subject(
      ClassFile file, String policy, Map<String, Optional<Calculus.Proof>> proofs) {}

  /** Searches as usual, whatever proofs there are already. A proof is kept only if it checks. */
  public Strategy strategy(Strategy.Context context) {
    return (task, translated, tactics) -> {
      MethodProver.Outcome outcome = context.search(translated, tactics);
      ClassFile file = context.path().find(task.type().name()).orElseThrow();
      Calculus.Proof proof = null;
      if (outcome.problems().isEmpty() && task.kind() != Task.Kind.CONTRACT) {
        Calculus calculus = new Calculus(context, task, translated.procedure(), tactics);
        proof = calculus.make(outcome.inferred());
        if (!calculus.check(proof).problems().isEmpty()) {
          proof = null;
          context
              .diagnostics()
              .accept(
                  warning(
                      file,
                      task.method()
                          + " is verified but gets no proof: checking it takes more than the budget"));
        }
      }
      keep(file, Calculus.policy(context.settings()), task.method(), proof);
      return outcome;
    };
  }

  /**
   * A multi-release folder is verified once for each release; the first run that meets a file
   * counts.
   */
  private synchronized void keep(
      ClassFile file, String policy, MethodInfo method, Calculus.@Nullable Proof proof) {
    subjects
        .computeIfAbsent(file.origin(), unused -> new Subject(file, policy, new TreeMap<>()))
        .proofs()
        .putIfAbsent(
            method.owner().name() + "." + method.name() + method.signature().descriptor(),
            Optional.ofNullable(proof));
  }

  /** Replaces the proofs of each class that the run met, and gives the number written. */
  public synchronized int write(Consumer<Diagnostic> diagnostics) {
    int written = 0;
    for (Subject subject : subjects.values()) {
      ClassFile file = subject.file();
      NodeTable table = new NodeTable();
      List<Proofs.Method> methods = new ArrayList<>();
      subject.proofs().values().stream()
          .flatMap(Optional::stream)
          .forEach(proof -> methods.add(table.adopt(proof.nodes(), proof.method())));
      byte[] bytes;
      try {
        bytes =
            EmbeddedProofs.write(
                file,
                methods.isEmpty()
                    ? null
                    : new Proofs(
                        Calculus.VERSION,
                        subject.policy(),
                        EmbeddedProofs.subject(file),
                        table.nodes(),
                        methods));
        ClassFile.read(file.origin(), bytes);
      } catch (BadInputException e) {
        diagnostics.accept(warning(file, "the class gets no proofs, since " + e.getMessage()));
        methods.clear();
        bytes = EmbeddedProofs.write(file, null);
      }
      try {
        ClassFile.replace(Path.of(file.origin()), bytes);
        written += methods.size();
      } catch (BadInputException e) {
        diagnostics.accept(e.diagnostic());
      }
    }
    return written;
  }

  private static Diagnostic warning(ClassFile file, String message) {
    return new Diagnostic(Diagnostic.Severity.WARNING, file.origin(), 0, 0, 0, message);
  }
}
