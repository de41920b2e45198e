/**
 * Which objects an invariant reads, who holds them, and which writes can hit them. Uses {@code
 * pointsto} and {@code effect}.
 */
@NullMarked
package dev.bml.verifier.alias;

import org.jspecify.annotations.NullMarked;
