/**
 * When the clauses of objects and classes are assumed and checked, behind {@link
 * dev.bml.verifier.invariant.Invariants}. Uses {@code frame}.
 */
@NullMarked
package dev.bml.verifier.invariant;

import org.jspecify.annotations.NullMarked;
