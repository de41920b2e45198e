/**
 * What stands in for a loop: its written clauses, and the tests of the guesses. Uses {@code
 * translate}.
 */
@NullMarked
package dev.bml.verifier.translate.loop;

import org.jspecify.annotations.NullMarked;
