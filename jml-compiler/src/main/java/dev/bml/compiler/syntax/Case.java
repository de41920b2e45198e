package dev.bml.compiler.syntax;

import dev.bml.attributes.SpecCase;
import dev.bml.compiler.source.Range;
import java.util.List;

/** A specification case as written. */
public record Case(
    SpecCase.Behavior behavior, Modifiers modifiers, Range at, List<MethodClause> clauses) {}
