/** What checked code calls. It uses no ASM, and keeps its names in every jar. */
@NullMarked
package dev.bml.runtime.support;

import org.jspecify.annotations.NullMarked;
