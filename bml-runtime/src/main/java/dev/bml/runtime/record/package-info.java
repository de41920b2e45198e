/** What the checks of one JVM saw, kept in a file for the build. Uses only the JDK. */
@NullMarked
package dev.bml.runtime.record;

import org.jspecify.annotations.NullMarked;
