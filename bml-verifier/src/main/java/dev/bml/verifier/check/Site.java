package dev.bml.verifier.check;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Watch;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Unfinished;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * One instruction in its context: how strictly it is checked, and where its exceptions go.
 *
 * @param env the routine's names, with the objects that are under construction here
 * @param place where a problem is reported: in inlined code, at the call that the user wrote
 * @param inlined whether the instruction belongs to a callee
 */
public record Site(
    Routine routine,
    Env env,
    Rigor rigor,
    Place place,
    boolean inlined,
    Handlers handlers,
    Supplier<List<Watch>> watches,
    Nesting nesting,
    At at) {
  /**
   * The instruction.
   *
   * @param inner null if there is none; for a method reference, the one that makes it
   * @param own the routine's own instruction during which that runs
   */
  public record At(@Nullable AbstractInsnNode inner, @Nullable AbstractInsnNode own) {
    public static final At NONE = new At(null, null);
  }

  /** How much of what can go wrong is this method's concern. */
  public enum Rigor {
    /** All of it. */
    CHECKED,
    /**
     * Code that nobody else verifies: it runs as on the JVM, but must respect the contracts of
     * others.
     */
    EXPOSED,
    /**
     * Code that is verified on its own: it runs as on the JVM, and is taken to respect contracts.
     */
    TRUSTED
  }

  /** The handlers around an instruction. */
  public interface Handlers {
    /** Ends the current block by throwing. */
    void raise(Term exception, @Nullable Type exactly);

    /**
     * The types that handlers catch in order to deal with them; {@code finally} only passes them
     * on.
     */
    List<Type.ClassType> caught();

    /** Those of them whose handlers do not throw the same exception again. */
    List<Type.ClassType> handled();
  }

  public Obligation obligation(ProblemKind kind, String message) {
    return new Obligation(
            kind,
            place,
            inlined && !nesting.callees().isEmpty()
                ? message + " (in " + nesting.callees().get(nesting.callees().size() - 1) + ")"
                : message)
        .watches(watches.get());
  }

  public Site at(Place other) {
    return new Site(routine, env, rigor, other, inlined, handlers, watches, nesting, at);
  }

  /** The same, for the call that a method reference stands for. */
  public Site ofReference(AbstractInsnNode made) {
    return new Site(
        routine, env, rigor, place, inlined, handlers, watches, nesting, new At(made, at.own()));
  }

  public Site within(Nesting other) {
    return new Site(routine, env, rigor, place, inlined, handlers, watches, other, at);
  }

  /** The same place, while a constructor that is called here runs. */
  public Site constructing(Unfinished object) {
    return new Site(
        routine, env.constructing(object), rigor, place, inlined, handlers, watches, nesting, at);
  }
}
