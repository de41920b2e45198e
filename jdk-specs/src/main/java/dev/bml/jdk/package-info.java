/**
 * The vocabulary of the JDK contracts. These classes have no code: their model methods are declared
 * in {@code src/main/jml} and interpreted by the verifier. Uses nothing.
 */
@NullMarked
package dev.bml.jdk;

import org.jspecify.annotations.NullMarked;
