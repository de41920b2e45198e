/** The typed intermediate language that every pass works on. Knows no bytecode and no solver. */
@NullMarked
package dev.bml.verifier.il;

import org.jspecify.annotations.NullMarked;
