/** Lists what users may rely on, one fact a line, and holds it against the recorded lists. */
@NullMarked
package dev.bml.it.api;

import org.jspecify.annotations.NullMarked;
