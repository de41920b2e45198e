/**
 * Compiles JML to BML in class files. This package is the whole public API; the ones below it are
 * the phases. Uses bml-attributes and the JDK's Compiler Tree API.
 */
@NullMarked
package dev.bml.compiler;

import org.jspecify.annotations.NullMarked;
