/** What a run of the verifier found, as plain values. Uses only BML's spans and diagnostics. */
@NullMarked
package dev.bml.verifier.result;

import org.jspecify.annotations.NullMarked;
