package dev.bml.verifier.prove;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.classfile.ClassPath;
import dev.bml.verifier.bytecode.Codes;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Task;
import dev.bml.verifier.translate.Translation;
import java.util.function.Consumer;

/** How a run gets from a method's procedure to its problems. It is called on several threads. */
@FunctionalInterface
public interface Strategy {
  MethodProver.Outcome prove(Task task, Translation translated, Tactics tactics);

  /** What a strategy may know of its run. */
  record Context(
      ClassPath path,
      Hierarchy hierarchy,
      Codes codes,
      Policy.Settings settings,
      Consumer<Diagnostic> diagnostics) {

    /** The ordinary way, with inference. */
    public MethodProver.Outcome search(Translation translated, Tactics tactics) {
      return MethodProver.prove(translated, hierarchy(), tactics);
    }
  }
}
