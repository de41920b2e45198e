/** The command line: thin commands over the engine. Uses picocli. */
@NullMarked
package dev.bml.cli;

import org.jspecify.annotations.NullMarked;
