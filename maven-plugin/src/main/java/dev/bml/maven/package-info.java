/** The Maven goals: thin wrappers of the compiler and the verifier. Uses the Maven Plugin API. */
@NullMarked
package dev.bml.maven;

import org.jspecify.annotations.NullMarked;
