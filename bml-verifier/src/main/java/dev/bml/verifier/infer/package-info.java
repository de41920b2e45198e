/** Guesses loop invariants from bytecode. A guess is worth nothing until it has been proved. */
@NullMarked
package dev.bml.verifier.infer;

import org.jspecify.annotations.NullMarked;
