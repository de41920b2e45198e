package dev.bml.verifier.program;

import org.jspecify.annotations.Nullable;

/** A method to verify as a member of a class, which may be one below the class that declares it. */
public record Task(ClassInfo type, MethodInfo method, Kind kind) {
  /** The name under which it is reported. */
  public String name() {
    return kind == Kind.SUPER ? method.owner().simpleName() + "." + method.name() : method.name();
  }

  /** Whether the body is that of a class above. */
  public boolean isInherited() {
    return kind == Kind.INHERITED || kind == Kind.SUPER;
  }

  /** Whether it is about the contract alone, and no code. */
  public boolean isOfContract() {
    return kind == Kind.CONTRACT || kind == Kind.STUB;
  }

  /** What is to be shown. */
  public enum Kind {
    /** The method meets its contract. */
    OWN,
    /** An inherited body meets what the class adds: an interface's contract, or an invariant. */
    INHERITED,
    /**
     * An overridden body that {@code super} calls reach keeps the class's invariants at its calls.
     */
    SUPER,
    /** The method is out of scope, but makes lambdas that stand under a contract. */
    LAMBDAS,
    /** The method has no body; its precondition is well defined, and its contract can be met. */
    CONTRACT,
    /** The method is a library's, and some body could meet the contract in its stub. */
    STUB,
    /**
     * The method is out of scope, but meets the preconditions of the specified methods that it
     * calls.
     */
    CALLS,
    /**
     * The method is a dependency's, and keeps its contract though the JDK runs code of the inputs
     * in it.
     */
    REENTERED
  }

  /** The class whose static initialiser this is, if it is one. */
  public @Nullable ClassInfo initializing() {
    return method.isInitializer() ? method.owner() : null;
  }
}
