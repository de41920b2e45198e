/**
 * Runs one script, and says what the run shows. Uses {@code input}, {@code script}, {@code load}
 * and {@code job}.
 */
@NullMarked
package dev.bml.reproduce.run;

import org.jspecify.annotations.NullMarked;
