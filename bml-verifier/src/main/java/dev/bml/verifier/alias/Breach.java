package dev.bml.verifier.alias;

import dev.bml.attributes.Expr;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Some clauses that an instruction can break, by a write to a part.
 *
 * @param read for {@link Whose#READ}, the instruction whose first operand is the holder
 * @param midway whether the same call goes on to run code that may rely on the clauses
 * @param shared where the part can get to a second holder, if it can; such as {@code Builder.build}
 */
public record Breach(
    Holder holder,
    Set<Expr> clauses,
    Whose whose,
    @Nullable AbstractInsnNode read,
    boolean midway,
    @Nullable String shared) {
  /** The objects whose clauses those are. */
  public enum Whose {
    /** The part is owned, and was taken from {@code this}. */
    THIS,
    /** It is owned, and was taken from another object. */
    READ,
    /** It is shared, or its way here is not known: any object of the class. */
    ANY,
    /**
     * It was passed in, so the caller answers for its holder. Until then, nothing may rely on that.
     */
    CALLER
  }
}
