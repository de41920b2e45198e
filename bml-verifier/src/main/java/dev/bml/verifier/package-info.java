/** The verifier's entry point. Only this package, {@code result} and {@code report} are API. */
@NullMarked
package dev.bml.verifier;

import org.jspecify.annotations.NullMarked;
