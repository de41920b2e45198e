/**
 * Checks that the cases leave nothing out. It reads their classes and verdicts, and solves nothing.
 */
@NullMarked
package dev.bml.verifier.coverage;

import org.jspecify.annotations.NullMarked;
