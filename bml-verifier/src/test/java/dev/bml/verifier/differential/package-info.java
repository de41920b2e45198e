/** Generates methods, runs them on the JVM, and holds the verifier to what was observed. */
@NullMarked
package dev.bml.verifier.differential;

import org.jspecify.annotations.NullMarked;
