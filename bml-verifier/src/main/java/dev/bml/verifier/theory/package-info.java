/**
 * The facts about types, strings, folds and the like, for the terms that a query has. Uses {@code
 * heap}.
 */
@NullMarked
package dev.bml.verifier.theory;

import org.jspecify.annotations.NullMarked;
