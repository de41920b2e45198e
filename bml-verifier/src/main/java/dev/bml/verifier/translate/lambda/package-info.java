/** Makes, verifies and runs lambdas and method references. Uses {@code translate} and its loops. */
@NullMarked
package dev.bml.verifier.translate.lambda;

import org.jspecify.annotations.NullMarked;
