/** Decides a method's verification condition: inference, the choice of queries, and the verdict. */
@NullMarked
package dev.bml.verifier.prove;

import org.jspecify.annotations.NullMarked;
