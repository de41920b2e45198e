/**
 * Reads and writes BML in class files, and finds classes in jars, folders and the JDK. Uses the
 * model, its format and its check, and ASM. Never loads a class that it reads.
 */
@NullMarked
package dev.bml.attributes.classfile;

import org.jspecify.annotations.NullMarked;
