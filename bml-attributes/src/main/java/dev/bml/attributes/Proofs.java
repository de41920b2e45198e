package dev.bml.attributes;

import java.util.List;

/**
 * The proofs of one class, as data that any release can read and print. Nothing here is trusted.
 *
 * @param calculus the version of the rules that gave the assertions their form and meaning
 * @param policy the options that the proofs were made under, as text
 * @param subject the fingerprint of the class's code and specification at that time
 * @param nodes the table of terms, in which operands come before their users
 */
public record Proofs(
    int calculus, String policy, long subject, List<Node> nodes, List<Method> methods) {
  public Proofs {
    nodes = List.copyOf(nodes);
    methods = List.copyOf(methods);
  }

  /** An operator or leaf. The name tells variables, functions and literals apart. */
  public record Head(String operator, String name, String sort) {}

  /** A term, or a step such as {@code let}. The operands are indexes into the table. */
  public record Node(Head head, List<Integer> operands) {
    public Node {
      operands = List.copyOf(operands);
    }
  }

  /**
   * The proof of one method.
   *
   * @param owner the class that declares it, which is another one for an inherited body
   * @param translation a digest of what the method meant, with its callees' contracts
   * @param assertions the first holds at entry, and each refers only to later ones
   */
  public record Method(
      String owner,
      Signature signature,
      long translation,
      List<Fact> facts,
      List<Assertion> assertions) {
    public Method {
      facts = List.copyOf(facts);
      assertions = List.copyOf(assertions);
    }
  }

  /**
   * An inferred fact about a loop. Its text is empty if it only says what the loop leaves alone.
   */
  public record Fact(String id, String text) {}

  /**
   * A formula about the state at one place: its steps, applied to the assertion that comes next.
   *
   * @param instruction the instruction that it stands at, or -1 for none
   * @param steps nodes: {@code let x = e in}, {@code forall x ::}, {@code p ==>} or {@code p &&}
   * @param next none for true, one, or two that the condition chooses between
   * @param condition a node if there are two to choose between, and otherwise -1
   */
  public record Assertion(
      Role role, int instruction, List<Integer> steps, List<Integer> next, int condition) {
    public Assertion {
      steps = List.copyOf(steps);
      next = List.copyOf(next);
    }
  }

  /** Where an assertion stands. The order gives the tags in the format. */
  public enum Role {
    ENTRY,
    /** Before its instruction. */
    INSTRUCTION,
    /** Within or after its instruction: one outcome of it, or the method's exit. */
    PART,
    /** On the way into a loop. */
    LOOP,
    /** On a loop's back edge. */
    REPEAT
  }
}
