package dev.bml.verifier.smt;

import dev.bml.verifier.il.Term;
import java.util.List;
import java.util.Optional;

/** How integers are written. */
public enum Encoding {
  /** As integers, with bit operators and conversions to floats known only by a few facts. */
  INTEGERS_ABSTRACT,
  /** As integers, passing through bit-vectors where needed. */
  INTEGERS,
  /** As bit-vectors wide enough for each value, which needs bounds on all of them. */
  BIT_VECTORS;

  /** The script for the formulas' conjunction, or nothing if this encoding cannot express it. */
  public Optional<Script> write(List<Term> formulas, List<Term> probes) {
    boolean quantified = formulas.stream().anyMatch(Term::hasQuantifier);
    Writer writer =
        this == BIT_VECTORS
            ? new BitVectorWriter(quantified)
            : new IntegerWriter(quantified, this == INTEGERS);
    try {
      return Optional.of(writer.script(formulas, probes));
    } catch (BitVectorWriter.Unbounded e) {
      return Optional.empty();
    }
  }
}
