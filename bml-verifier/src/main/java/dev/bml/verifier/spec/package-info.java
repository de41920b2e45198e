/**
 * Gives BML its meaning: expressions become terms, and locations become regions of the heap.
 *
 * <p>Evaluating emits facts, which hold of every real state: each carries its own guard.
 */
@NullMarked
package dev.bml.verifier.spec;

import org.jspecify.annotations.NullMarked;
