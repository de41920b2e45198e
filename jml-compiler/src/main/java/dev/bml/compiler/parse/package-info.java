/** From comments to tokens to the trees of package {@code syntax}. Knows nothing of classes. */
@NullMarked
package dev.bml.compiler.parse;

import org.jspecify.annotations.NullMarked;
