/**
 * A call as asserts, a havoc and assumptions, or as its inlined code. Uses {@code invariant}, and
 * reaches code and lambdas only through interfaces.
 */
@NullMarked
package dev.bml.verifier.call;

import org.jspecify.annotations.NullMarked;
