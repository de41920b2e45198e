package dev.bml.compiler.link;

import java.util.List;

/**
 * An instruction that shows where in the source the code is: one that ends a statement or decides a
 * branch. The others only compute operands, and compilers differ too much in them.
 *
 * @param name the variable, field or method concerned, or the empty string; for a branch or switch,
 *     the member that gave its operand
 * @param exits where control goes next, past the {@code pop} of an unused result
 */
record Step(Kind kind, int index, int opcode, String name, List<Code.Exit> exits) {
  enum Kind {
    /** To a local variable, named if the table has it. */
    STORE,
    FIELD_STORE,
    /** Not the stores that fill a new array. */
    ELEMENT_STORE,
    /** A call with no result, or a constructor call that leaves no object behind. */
    CALL,
    /** The {@code pop} of a result. */
    DISCARD,
    BRANCH,
    SWITCH,
    /** A lambda or method reference, named for the method that implements it. */
    LAMBDA,
    LOCK,
    UNLOCK,
    RETURN,
    /** Named for the exception's class, if that was created just before. */
    THROW,
    /** The backward jump of an endless loop that has no other step. */
    SPIN
  }
}
