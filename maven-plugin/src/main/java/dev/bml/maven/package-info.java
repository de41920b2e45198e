/** The Maven goals: thin wrappers of the engine. Uses the Maven Plugin API. */
@NullMarked
package dev.bml.maven;

import org.jspecify.annotations.NullMarked;
