/** From a procedure to a verification condition: cutting back edges, then making it passive. */
@NullMarked
package dev.bml.verifier.vc;

import org.jspecify.annotations.NullMarked;
