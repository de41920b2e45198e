/**
 * Walks a method's instructions and the clauses between them. Uses {@code call}, and reaches loops
 * and lambdas only through interfaces.
 */
@NullMarked
package dev.bml.verifier.translate;

import org.jspecify.annotations.NullMarked;
