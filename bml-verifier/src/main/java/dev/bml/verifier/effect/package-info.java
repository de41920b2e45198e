/** What code may write, read, throw and call back. Uses {@code library} and what that uses. */
@NullMarked
package dev.bml.verifier.effect;

import org.jspecify.annotations.NullMarked;
