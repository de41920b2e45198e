/**
 * What can be told from a method's bytecode without a solver: types, flow, effects, expressions.
 */
@NullMarked
package dev.bml.verifier.code;

import org.jspecify.annotations.NullMarked;
