/**
 * The classes at hand: hierarchy, members, and the contracts that each method stands under. Knows
 * no intermediate language.
 */
@NullMarked
package dev.bml.verifier.program;

import org.jspecify.annotations.NullMarked;
