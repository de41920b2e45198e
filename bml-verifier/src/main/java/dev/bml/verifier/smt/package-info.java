/**
 * Writes terms as SMT-LIB, over integers or over bit-vectors. Uses only the intermediate language.
 */
@NullMarked
package dev.bml.verifier.smt;

import org.jspecify.annotations.NullMarked;
