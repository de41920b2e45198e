/**
 * The shapes that compilers give to statements of the source, one class for each. Uses {@code
 * bytecode}.
 */
@NullMarked
package dev.bml.verifier.bytecode.idiom;

import org.jspecify.annotations.NullMarked;
