/** Source files as they are saved: finding and decoding them, positions, and Java's own trees. */
@NullMarked
package dev.bml.compiler.source;

import org.jspecify.annotations.NullMarked;
