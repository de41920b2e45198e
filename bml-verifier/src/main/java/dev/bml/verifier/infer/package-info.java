/**
 * Guesses at loop invariants. It is not trusted: it gives expressions, which are proved before they
 * are used.
 */
@NullMarked
package dev.bml.verifier.infer;

import org.jspecify.annotations.NullMarked;
