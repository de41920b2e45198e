/** Resolves the names in expressions and locations, checks their types and yields BML. */
@NullMarked
package dev.bml.compiler.resolve;

import org.jspecify.annotations.NullMarked;
