/**
 * Gives BML its meaning: expressions become terms, and locations become regions of the heap. Uses
 * {@code heap}, {@code theory} and the analyses.
 *
 * <p>Evaluating asserts nothing. It states facts that hold of every real state, each under its own
 * guard.
 */
@NullMarked
package dev.bml.verifier.spec;

import org.jspecify.annotations.NullMarked;
