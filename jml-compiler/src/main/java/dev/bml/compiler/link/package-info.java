/**
 * Matches parsed Java source with the class files that a compiler made of it: classes, methods,
 * places in bodies and local variables. It knows nothing of JML, and uses only the Compiler Tree
 * API, ASM and {@code dev.bml.attributes}.
 */
@NullMarked
package dev.bml.compiler.link;

import org.jspecify.annotations.NullMarked;
