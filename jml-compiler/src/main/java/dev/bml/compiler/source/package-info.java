/**
 * Source files as values: their text, comments, positions and Java's own trees. Uses no other
 * package of the compiler.
 */
@NullMarked
package dev.bml.compiler.source;

import org.jspecify.annotations.NullMarked;
