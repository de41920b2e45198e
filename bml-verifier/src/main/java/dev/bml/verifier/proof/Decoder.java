package dev.bml.verifier.proof;

import dev.bml.attributes.Proofs;
import dev.bml.attributes.Proofs.Assertion;
import dev.bml.attributes.Proofs.Node;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads stored assertions against those computed from the code. A stored one may state other
 * formulas over the method's own terms, but it may bind only what its instruction binds.
 */
final class Decoder {
  /** Counted without sharing, so that no later pass can be made to unfold a huge term. */
  private static final int MAX_NEW_NODES = 5_000;

  private final List<Node> stored;
  private final Encoded real;
  private final Obligation obligation;
  private final Map<Integer, Integer> counterparts = new HashMap<>();
  private int newNodes;

  /** What a stored assertion asserts gets this obligation. */
  Decoder(List<Node> stored, Encoded real, Obligation obligation) {
    this.stored = stored;
    this.real = real;
    this.obligation = obligation;
  }

  /** Whether the assertion is, node for node, the weakest precondition at this position. */
  boolean isIdentical(int position, Assertion assertion) {
    Assertion computed = real.assertions().get(position);
    return assertion.next().equals(computed.next())
        && assertion.steps().size() == computed.steps().size()
        && assertion.steps().stream().map(this::counterpart).toList().equals(computed.steps())
        && (assertion.condition() < 0
            || counterpart(assertion.condition()) == computed.condition());
  }

  /**
   * The assertion as commands. Those that bind are the very ones of the computed piece, in its
   * order.
   */
  Piece read(int position, Assertion assertion, Piece computed) {
    int at = computed.instruction();
    List<Integer> own = real.assertions().get(position).steps();
    List<Command> steps = new ArrayList<>();
    int passed = 0;
    for (int step : assertion.steps()) {
      Node node = stored.get(step);
      String operator = node.head().operator();
      if (node.operands().size() == 1
          && (operator.equals(Encoded.GIVEN) || operator.equals(Encoded.SHOW))) {
        Term formula = formula(at, node.operands().get(0));
        steps.add(
            operator.equals(Encoded.GIVEN)
                ? new Command.Assume(Reason.STORED_PROOF, formula)
                : new Command.Assert(formula, obligation));
      } else {
        int found = own.subList(passed, own.size()).indexOf(counterpart(step));
        if (found < 0) {
          throw new Refusal(at, "its assertion binds a value that the code does not compute");
        }
        passed += found + 1;
        steps.add(computed.steps().get(passed - 1));
      }
    }
    return new Piece(
        computed.role(),
        at,
        steps,
        assertion.condition() < 0 ? Terms.TRUE : formula(at, assertion.condition()),
        assertion.next());
  }

  /** The index of the same node among the computed ones, or -1. */
  private int counterpart(int index) {
    Integer found = counterparts.get(index);
    if (found == null) {
      Node node = stored.get(index);
      List<Integer> operands = new ArrayList<>();
      for (int operand : node.operands()) {
        operands.add(counterpart(operand));
      }
      found = real.table().find(new Node(node.head(), operands));
      counterparts.put(index, found);
    }
    return found;
  }

  private Term formula(int at, int index) {
    Term formula = term(at, index);
    if (formula.sort() != Sort.Scalar.BOOL || !formula.loose().isEmpty()) {
      throw new Refusal(at, "its assertion is not a formula");
    }
    return formula;
  }

  private Term term(int at, int index) {
    if (++newNodes > MAX_NEW_NODES) {
      throw new Refusal(
          at, "it departs from the weakest preconditions by more than " + MAX_NEW_NODES + " terms");
    }
    Term known = real.termAt(counterpart(index));
    if (known != null) {
      return known;
    }
    Node node = stored.get(index);
    List<Term> operands = new ArrayList<>();
    for (int operand : node.operands()) {
      operands.add(term(at, operand));
    }
    Term built =
        operands.isEmpty() ? literal(node.head()) : compound(node.head().operator(), operands);
    if (built == null) {
      throw new Refusal(at, "its assertion has a term that is ill typed or foreign to the method");
    }
    return built;
  }

  private static @Nullable Term literal(Proofs.Head head) {
    String text = head.name();
    if (!head.operator().equals("literal")) {
      return null;
    } else if (text.equals("true") || text.equals("false")) {
      return Terms.bool(text.equals("true"));
    }
    return text.matches("-?[0-9]{1,40}") ? new Term.Int(new BigInteger(text)) : null;
  }

  private static @Nullable Term compound(String operator, List<Term> operands) {
    Term a = operands.get(0);
    Term b = operands.get(operands.size() - 1);
    boolean truths = operands.stream().allMatch(operand -> operand.sort() == Sort.Scalar.BOOL);
    boolean pair = operands.size() == 2;
    boolean numbers = pair && a.sort().isInteger() && b.sort().isInteger();
    return switch (operator) {
      case "not" -> truths && operands.size() == 1 ? Terms.not(a) : null;
      case "and" -> truths ? Terms.and(operands) : null;
      case "or" -> truths ? Terms.or(operands) : null;
      case "implies" -> truths && pair ? Terms.implies(a, b) : null;
      case "eq" -> numbers || (pair && a.sort().equals(b.sort())) ? Terms.eq(a, b) : null;
      case "lt" -> numbers ? Arithmetic.lt(a, b) : null;
      case "le" -> numbers ? Arithmetic.le(a, b) : null;
      case "add" -> numbers ? Arithmetic.add(a, b) : null;
      case "sub" -> numbers ? Arithmetic.sub(a, b) : null;
      case "mul" -> numbers ? Arithmetic.binary(Op.MUL, a, b) : null;
      case "select" ->
          pair && a.sort() instanceof Sort.Mapping && b.sort().isInteger()
              ? Terms.select(a, b)
              : null;
      default -> null;
    };
  }
}
