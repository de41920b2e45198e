/** Classes, their members and Java's generic types, as read from class files. */
@NullMarked
package dev.bml.compiler.symbols;

import org.jspecify.annotations.NullMarked;
