/** One run over a program: which methods are verified, on which threads, and with what result. */
@NullMarked
package dev.bml.verifier.run;

import org.jspecify.annotations.NullMarked;
