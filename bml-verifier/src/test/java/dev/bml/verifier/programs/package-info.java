/** Runs generated programs under the run-time checks. None that is wholly verified may go wrong. */
@NullMarked
package dev.bml.verifier.programs;

import org.jspecify.annotations.NullMarked;
