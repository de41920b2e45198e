package dev.bml.verifier.frame;

import dev.bml.verifier.check.Call;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.spec.Region;
import java.util.List;

/**
 * What one call may write. Where several cases apply, it is what they all allow.
 *
 * @param named the regions as the contract names them
 * @param havocked the same with the members of their data groups
 * @param everything when the call may write anything
 */
public record CallFrame(Call call, List<Guarded> named, List<Guarded> havocked, Term everything) {
  /** A region that is written only where the guard holds. */
  public record Guarded(Region region, Term guard) {}

  /** When the frame takes in whole parts of the heap. */
  public Term unbounded() {
    return havocked.stream()
            .anyMatch(
                each ->
                    each.region() instanceof Region.Anywhere
                        || each.region() instanceof Region.Members)
        ? Terms.TRUE
        : everything;
  }
}
