package dev.bml.verifier.alias;

import dev.bml.attributes.Expr;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.Thing;
import java.util.List;
import java.util.Set;

/**
 * A write to some things, which an op makes or lets a callee make.
 *
 * @param operands those through which it does; none if it is not known how
 * @param carriers the things that those operands are, or hold, on the way to the written ones
 * @param functions the functions from outside without which there is no write; empty if there is
 *     one anyway
 * @param midway whether the op goes on after the write to run code that can tell, and nobody checks
 *     in between
 */
record Hit(
    Operation op,
    List<Integer> operands,
    Set<Thing> carriers,
    Set<Thing> written,
    Holder holder,
    Set<Expr> clauses,
    Set<Thing> functions,
    boolean midway) {}
