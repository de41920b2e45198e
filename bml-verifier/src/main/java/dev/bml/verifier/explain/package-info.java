/** The words and values that show a problem. It is not trusted, and has no way to state a fact. */
@NullMarked
package dev.bml.verifier.explain;

import org.jspecify.annotations.NullMarked;
