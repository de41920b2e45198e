/**
 * What every front end does around the compiler and the verifier. A front end turns its own
 * settings into options, runs {@link dev.bml.engine.Compilation} and {@link
 * dev.bml.engine.Verification} inside a {@link dev.bml.engine.GateRun}, and shows the outcome.
 *
 * <p>Uses the public API of jml-compiler and bml-verifier, and no build tool. Only {@code
 * Compilation} and {@code Check} touch the compiler, so verifying needs no Java compiler.
 */
@NullMarked
package dev.bml.engine;

import org.jspecify.annotations.NullMarked;
