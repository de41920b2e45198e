package dev.bml.runtime.instrument;

import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * What one method is checked for.
 *
 * @param author the method that it stands in if it is a lambda, and otherwise itself
 * @param contract null if it has none to meet
 * @param keepsInvariants whether it answers for the clauses of its class
 * @param ownCode whether its instructions are checked for overflow and null stores
 */
record Duty(
    MethodInfo method,
    MethodInfo author,
    @Nullable Contract contract,
    boolean keepsInvariants,
    boolean ownCode) {}
