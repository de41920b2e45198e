/** The catalogue of errors and warnings, and the log that collects those of a run. */
@NullMarked
package dev.bml.compiler.diag;

import org.jspecify.annotations.NullMarked;
