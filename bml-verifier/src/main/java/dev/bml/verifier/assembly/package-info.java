/**
 * Makes the parts of a translation and hands them to each other. It is the one package that knows
 * them all.
 */
@NullMarked
package dev.bml.verifier.assembly;

import org.jspecify.annotations.NullMarked;
