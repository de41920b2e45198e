/**
 * The variables and functions that stand for objects. Uses {@code il} and the analyses.
 *
 * <p>Objects are numbered in the order of their allocation, and each field is a map from them.
 * Nothing is known of an object that is not allocated yet, so allocating one changes no map.
 */
@NullMarked
package dev.bml.verifier.heap;

import org.jspecify.annotations.NullMarked;
