package dev.bml.verifier.heap;

import dev.bml.verifier.il.Term;

/** The heap at one time. */
public interface State {
  State NOW = variable -> variable;

  Term get(Term.Var variable);
}
