/** JML as it was written: trees whose names are not yet resolved. */
@NullMarked
package dev.bml.compiler.syntax;

import org.jspecify.annotations.NullMarked;
