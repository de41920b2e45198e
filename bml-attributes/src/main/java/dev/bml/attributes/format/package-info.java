/**
 * The bytes of BML, as docs/format.md describes them. Uses the model and nothing else. Other
 * modules go through the {@code classfile} package.
 */
@NullMarked
package dev.bml.attributes.format;

import org.jspecify.annotations.NullMarked;
