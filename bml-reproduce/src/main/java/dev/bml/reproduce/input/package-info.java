/**
 * Makes up inputs. Each decision has a path, as in a counterexample, so the values of one can be
 * followed, and a search can change a few decisions and keep the rest. Uses {@code script} and
 * {@code load}.
 */
@NullMarked
package dev.bml.reproduce.input;

import org.jspecify.annotations.NullMarked;
