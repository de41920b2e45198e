/** Translates a method's bytecode and contracts to a procedure of the intermediate language. */
@NullMarked
package dev.bml.verifier.translate;

import org.jspecify.annotations.NullMarked;
