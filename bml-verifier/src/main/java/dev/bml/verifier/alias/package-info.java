/** Where references go, behind {@link dev.bml.verifier.alias.Aliasing}. Uses {@code effect}. */
@NullMarked
package dev.bml.verifier.alias;

import org.jspecify.annotations.NullMarked;
