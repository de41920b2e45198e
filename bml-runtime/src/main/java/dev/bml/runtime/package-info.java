/** What a test sees of the run-time checks. The packages below this one are internal. */
@NullMarked
package dev.bml.runtime;

import org.jspecify.annotations.NullMarked;
