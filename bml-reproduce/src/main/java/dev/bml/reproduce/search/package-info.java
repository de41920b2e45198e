/**
 * Looks for inputs that show a problem, and makes them simple. It counts trials and steps, never
 * time, so it repeats.
 */
@NullMarked
package dev.bml.reproduce.search;

import org.jspecify.annotations.NullMarked;
