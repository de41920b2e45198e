/** Puts the resolved and linked clauses of each class together into its specification. */
@NullMarked
package dev.bml.compiler.assemble;

import org.jspecify.annotations.NullMarked;
