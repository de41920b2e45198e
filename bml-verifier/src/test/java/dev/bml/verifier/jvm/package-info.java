/**
 * Runs compiled test programs on the real JVM, as an oracle that shares no code with the prover.
 */
@NullMarked
package dev.bml.verifier.jvm;

import org.jspecify.annotations.NullMarked;
