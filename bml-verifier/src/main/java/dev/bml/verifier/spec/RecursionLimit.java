package dev.bml.verifier.spec;

import dev.bml.verifier.il.Term;
import dev.bml.verifier.program.Contract;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which calls a contract may make of its own method, if it is to be a well-founded definition.
 *
 * @param returned whether the call is known to have returned, so that only a call of itself is
 *     suspect
 */
record RecursionLimit(
    Contract contract, @Nullable List<Term> measure, List<Term> arguments, boolean returned) {}
