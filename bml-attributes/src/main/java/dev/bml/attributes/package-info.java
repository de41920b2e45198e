/** BML as immutable, typed values. Uses nothing but the JDK. */
@NullMarked
package dev.bml.attributes;

import org.jspecify.annotations.NullMarked;
