/** Prints BML for people, in JML's syntax. Uses the model, the class file package and ASM. */
@NullMarked
package dev.bml.attributes.print;

import org.jspecify.annotations.NullMarked;
