/**
 * Prints procedures in the Boogie language, with their loops uncut. It shares the translation with
 * the prover, but neither passification nor the encodings for the solver.
 */
@NullMarked
package dev.bml.verifier.boogie;

import org.jspecify.annotations.NullMarked;
