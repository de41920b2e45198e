/** The {@code -javaagent}, which instruments classes as they are loaded. */
@NullMarked
package dev.bml.runtime.agent;

import org.jspecify.annotations.NullMarked;
