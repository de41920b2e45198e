/** Says which Java declaration each JML comment and annotation belongs to, and has it parsed. */
@NullMarked
package dev.bml.compiler.outline;

import org.jspecify.annotations.NullMarked;
