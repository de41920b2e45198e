/**
 * All that the verifier knows of JDK classes by their names. What a contract can say belongs in its
 * {@code .jml} file instead. Uses {@code bytecode}.
 */
@NullMarked
package dev.bml.verifier.library;

import org.jspecify.annotations.NullMarked;
