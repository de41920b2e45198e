package dev.bml.verifier.smt;

import java.util.List;

/**
 * A query as text: declarations and one assert.
 *
 * @param probes the constants whose values are wanted from a model
 * @param exact whether a model of the text is a model of the formulas; unsatisfiable always carries
 *     over
 */
public record Script(String text, List<Probe> probes, boolean exact) {
  /** A constant of the script. The width is that of a bit-vector, and otherwise 0. */
  public record Probe(String name, Kind kind, int width) {}

  /** The sorts that a probe can have. A float is probed as its bits. */
  public enum Kind {
    BOOLEAN,
    INTEGER,
    BIT_VECTOR
  }
}
