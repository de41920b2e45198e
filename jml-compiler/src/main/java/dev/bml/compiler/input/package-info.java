/**
 * Finds and decodes the source files, and has javac parse them. Uses {@code source} and {@code
 * diag}.
 */
@NullMarked
package dev.bml.compiler.input;

import org.jspecify.annotations.NullMarked;
