/** Times the packaged command line against javac. Uses nothing of the other modules but the jar. */
@NullMarked
package dev.bml.benchmark;

import org.jspecify.annotations.NullMarked;
