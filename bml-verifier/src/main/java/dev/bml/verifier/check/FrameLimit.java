package dev.bml.verifier.check;

import dev.bml.verifier.heap.State;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.result.Problem;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Region;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame that writes must keep to while the guard holds.
 *
 * @param firstNew the objects from this one on are new, and may be written freely
 * @param since the heap that the rest stays equal to, if that can be assumed
 */
public record FrameLimit(
    Term guard,
    List<Region> regions,
    Term firstNew,
    @Nullable State since,
    ProblemKind kind,
    Problem.ClauseText clause) {}
