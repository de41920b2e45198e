/** Checks the class files against their sources, and changes them once all is well. */
@NullMarked
package dev.bml.compiler.write;

import org.jspecify.annotations.NullMarked;
