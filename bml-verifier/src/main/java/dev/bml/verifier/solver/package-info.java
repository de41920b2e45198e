/**
 * Runs scripts on Z3, in processes of their own, so that a crash or a runaway costs one query. The
 * only package that imports JavaSMT, which only those processes load.
 */
@NullMarked
package dev.bml.verifier.solver;

import org.jspecify.annotations.NullMarked;
