/**
 * Runs methods under the run-time checks, in a JVM of their own, to show that a problem is real.
 * Only this package and {@code job} are for other modules.
 */
@NullMarked
package dev.bml.reproduce;

import org.jspecify.annotations.NullMarked;
