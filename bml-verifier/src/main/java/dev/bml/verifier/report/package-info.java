/**
 * Judges a report and shows it as text, JSON, SARIF, JUnit XML or HTML. Uses only {@code result}
 * and bml-attributes, so it never loads the solver.
 */
@NullMarked
package dev.bml.verifier.report;

import org.jspecify.annotations.NullMarked;
