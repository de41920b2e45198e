/**
 * Checks that a specification is well formed and fits its class. Uses the model, its limits and
 * ASM.
 */
@NullMarked
package dev.bml.attributes.check;

import org.jspecify.annotations.NullMarked;
