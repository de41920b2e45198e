/** Rewrites syntax trees into fewer forms, before any name is resolved. */
@NullMarked
package dev.bml.compiler.desugar;

import org.jspecify.annotations.NullMarked;
