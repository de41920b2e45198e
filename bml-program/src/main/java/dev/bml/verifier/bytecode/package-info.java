/** One method's instructions, with their types, generic types and flow. Uses {@code program}. */
@NullMarked
package dev.bml.verifier.bytecode;

import org.jspecify.annotations.NullMarked;
