package dev.bml.verifier.heap;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.program.FieldInfo;
import java.util.List;

/** The terms for what the heap holds. Nothing can be changed or assumed through it. */
public interface HeapView {
  Var of(FieldInfo field);

  Term read(State state, FieldInfo field, Term object);

  /** The elements of an array. */
  Term row(State state, Type element, Term array);

  /** The fields that are in use so far. */
  List<FieldInfo> fields();
}
