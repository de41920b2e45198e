package dev.bml.verifier.translate;

import dev.bml.verifier.il.Procedure;
import dev.bml.verifier.result.Assumption;
import java.util.List;

/**
 * A procedure whose asserts all hold just if the task's method is correct, given the assumptions.
 */
public record Translation(
    Procedure procedure,
    List<Assumption> assumptions,
    List<String> derived,
    boolean everyLoopAnnotated) {}
