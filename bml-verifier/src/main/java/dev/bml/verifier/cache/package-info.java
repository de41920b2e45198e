/**
 * Keeps results between runs, at two levels. Each key is the content of everything that its value
 * was computed from, so no list of dependencies can be incomplete. Uses {@code solver}, {@code
 * result} and the JSON form of {@code report}.
 */
@NullMarked
package dev.bml.verifier.cache;

import org.jspecify.annotations.NullMarked;
