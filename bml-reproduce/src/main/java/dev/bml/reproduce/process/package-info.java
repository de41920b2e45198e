/**
 * The child JVM, and its parent's side of it. The parent uses only {@code job}, and never loads the
 * user's classes.
 */
@NullMarked
package dev.bml.reproduce.process;

import org.jspecify.annotations.NullMarked;
