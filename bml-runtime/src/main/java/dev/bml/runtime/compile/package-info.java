/** From expressions to bytecode, in private static methods of the class that is being checked. */
@NullMarked
package dev.bml.runtime.compile;

import org.jspecify.annotations.NullMarked;
