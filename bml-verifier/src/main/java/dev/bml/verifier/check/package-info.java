/**
 * Where code runs (the routine, the site, the call), and how an obligation is asserted there. Uses
 * {@code spec}.
 */
@NullMarked
package dev.bml.verifier.check;

import org.jspecify.annotations.NullMarked;
