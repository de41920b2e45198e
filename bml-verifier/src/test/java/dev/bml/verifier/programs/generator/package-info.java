/**
 * Writes whole programs from independent random choices. It knows nothing of the verifier, and does
 * not say whether a program is faulty: only a run does.
 *
 * <p>Code is written as one-line templates, in which {@code $} stands for the value at hand. Every
 * access is guarded, so that a faulty program has no second, plain fault that would get it refused.
 */
@NullMarked
package dev.bml.verifier.programs.generator;

import org.jspecify.annotations.NullMarked;
