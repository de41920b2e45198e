/** The command line: thin commands over the compiler and the verifier. Uses picocli. */
@NullMarked
package dev.bml.cli;

import org.jspecify.annotations.NullMarked;
