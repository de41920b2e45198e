/** Runs scripts on Z3. The only package that imports JavaSMT. */
@NullMarked
package dev.bml.verifier.solver;

import org.jspecify.annotations.NullMarked;
