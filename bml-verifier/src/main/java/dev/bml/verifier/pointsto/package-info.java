/**
 * Which objects each value of the program can be, and so which code each call can run. It is the
 * one analysis that follows references across methods. Uses {@code library}.
 */
@NullMarked
package dev.bml.verifier.pointsto;

import org.jspecify.annotations.NullMarked;
