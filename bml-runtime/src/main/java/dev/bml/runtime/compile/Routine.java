package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import java.util.List;

/**
 * A generated method, whose first parameters are the free variables of an expression.
 *
 * @param variables in the order of the parameters
 */
public record Routine(String name, String descriptor, List<Expr> variables) {}
