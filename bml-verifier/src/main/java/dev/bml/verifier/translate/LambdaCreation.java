package dev.bml.verifier.translate;

import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.spec.Value;
import java.util.List;

/** Translates the making of a lambda or method reference, and verifies it there. */
public interface LambdaCreation {
  /** Gives the new object. */
  Term translate(Step step, LambdaSite lambda, List<Value> captured);
}
