package dev.bml.compiler.link;

import org.jspecify.annotations.Nullable;
/**
 * A request as it lies on a path.
 *
 * @param request the index of the request, which is its identity
 */
record Mark(int request, @Nullable Guard guard) {}
