package dev.bml.verifier.prove;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.translate.Task;
import dev.bml.verifier.translate.Translator;
import java.util.function.Consumer;

/** How a run gets from a method's procedure to its problems. It is called on several threads. */
@FunctionalInterface
public interface Strategy {
  MethodProver.Outcome prove(Task task, Translator.Result translated, Tactics tactics);

  /** What a strategy may know of its run. */
  record Context(
      ClassPath path,
      Analysis analysis,
      Policy.Settings settings,
      Consumer<Diagnostic> diagnostics) {
    public Hierarchy hierarchy() {
      return analysis.program().hierarchy();
    }

    /** The ordinary way, with inference. */
    public MethodProver.Outcome search(Translator.Result translated, Tactics tactics) {
      return MethodProver.prove(translated, hierarchy(), tactics);
    }
  }
}
