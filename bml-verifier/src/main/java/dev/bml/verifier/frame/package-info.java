/** Changes the heap, and holds reads and writes to the frames in force. Uses {@code check}. */
@NullMarked
package dev.bml.verifier.frame;

import org.jspecify.annotations.NullMarked;
