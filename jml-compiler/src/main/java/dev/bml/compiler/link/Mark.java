package dev.bml.compiler.link;

import org.jspecify.annotations.Nullable;

/**
 * A request as it lies on a path.
 *
 * @param request the index of the request, which is its identity
 */
record Mark(int request, @Nullable Guard guard) {
  /**
   * Stands where code with effects ends without a step, so that the places after it have no edge.
   */
  static final Mark BLURRED = new Mark(-1, null);
}
