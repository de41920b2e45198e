/**
 * Makes proofs to embed in class files, and checks embedded ones. It uses the translation and the
 * prover, and trusts nothing that a proof says.
 */
@NullMarked
package dev.bml.verifier.proof;

import org.jspecify.annotations.NullMarked;
