package dev.bml.attributes.print;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Proofs;
import dev.bml.attributes.Proofs.Node;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Prints the terms of a proof much as JML. An operator that it does not know is shown as a
 * function.
 */
final class ProofTerms {
  /** Terms share parts, so a small table can stand for a huge text. */
  private static final int MAX_CHARACTERS = 4_000;

  private static final int MAX_LEVELS = 200;
  private static final int PREFIX = 12;
  private static final int ATOM = 13;

  private record Infix(String symbol, int strength) {}

  private static final Map<String, Infix> INFIX =
      Map.ofEntries(
          infix("implies", "==>", 1),
          infix("or", "||", 2),
          infix("and", "&&", 3),
          infix("bit_or", "|", 4),
          infix("bit_xor", "^", 5),
          infix("bit_and", "&", 6),
          infix("eq", "==", 7),
          infix("float_eq", "==", 7),
          infix("lt", "<", 8),
          infix("le", "<=", 8),
          infix("shl", "<<", 9),
          infix("shr", ">>", 9),
          infix("ushr", ">>>", 9),
          infix("add", "+", 10),
          infix("sub", "-", 10),
          infix("mul", "*", 11),
          infix("div", "/", 11),
          infix("rem", "%", 11));

  private final List<Node> nodes;
  private final UnaryOperator<String> locals;
  private final UnaryOperator<String> parameters;
  private final StringBuilder out = new StringBuilder();
  private int levels;

  /** The functions give the source name for a slot, and for a parameter's position. */
  ProofTerms(List<Node> nodes, UnaryOperator<String> locals, UnaryOperator<String> parameters) {
    this.nodes = nodes;
    this.locals = locals;
    this.parameters = parameters;
  }

  private static Map.Entry<String, Infix> infix(String operator, String symbol, int strength) {
    return Map.entry(operator, new Infix(symbol, strength));
  }

  /** A step, which the rest of its assertion follows. */
  String step(int index) {
    Node node = nodes.get(index);
    List<Integer> operands = node.operands();
    return switch (node.head().operator() + operands.size()) {
      case "let2" -> "let " + term(operands.get(0), 0) + " = " + term(operands.get(1), 0) + " in";
      case "any1" -> "\\forall " + term(operands.get(0), 0) + ";";
      case "given1" -> term(operands.get(0), 2) + " ==>";
      case "show1" -> term(operands.get(0), 3) + " /* " + node.head().name() + " */ &&";
      default -> term(index, 0);
    };
  }

  /** In parentheses unless it binds at least so strongly. */
  String term(int index, int strength) {
    out.setLength(0);
    write(index, strength);
    return out.length() > MAX_CHARACTERS
        ? out.substring(0, MAX_CHARACTERS) + "..."
        : out.toString();
  }

  private void write(int index, int strength) {
    if (out.length() > MAX_CHARACTERS || levels > MAX_LEVELS) {
      out.append("...");
      return;
    }
    levels++;
    Node node = nodes.get(index);
    Infix infix = INFIX.get(node.head().operator());
    Node negated =
        node.head().operator().equals("not") && node.operands().size() == 1
            ? nodes.get(node.operands().get(0))
            : null;
    if (infix != null && node.operands().size() > 1) {
      chain(node, infix, strength);
    } else if (negated != null && negated.head().operator().equals("eq")) {
      chain(negated, new Infix("!=", 7), strength);
    } else {
      other(node, strength);
    }
    levels--;
  }

  private void chain(Node node, Infix infix, int strength) {
    out.append(infix.strength() < strength ? "(" : "");
    boolean references =
        node.head().operator().equals("eq")
            && node.operands().stream()
                .anyMatch(operand -> nodes.get(operand).head().sort().equals("ref"));
    for (int i = 0; i < node.operands().size() && out.length() <= MAX_CHARACTERS; i++) {
      out.append(i == 0 ? "" : " " + infix.symbol() + " ");
      Proofs.Head operand = nodes.get(node.operands().get(i)).head();
      if (references && operand.operator().equals("literal") && operand.name().equals("0")) {
        out.append("null");
      } else {
        write(node.operands().get(i), infix.strength() + (i == 0 && infix.strength() > 1 ? 0 : 1));
      }
    }
    out.append(infix.strength() < strength ? ")" : "");
  }

  private void other(Node node, int strength) {
    List<Integer> operands = node.operands();
    Proofs.Head head = node.head();
    switch (head.operator() + operands.size()) {
      case "local0" -> out.append(locals.apply(head.name()));
      case "parameter0" -> out.append("\\old(").append(parameters.apply(head.name())).append(')');
      case "stack0" -> out.append("st(").append(head.name()).append(')');
      case "variable0", "bound0", "literal0" -> out.append(head.name().replace('/', '.'));
      case "type0" -> out.append("\\type(").append(head.name()).append(')');
      case "text0" -> out.append(BmlPrinter.print(new Expr.StringLiteral(head.name())));
      case "fits1" -> write(operands.get(0), strength);
      case "not1" -> fill(operands, PREFIX, "!", "");
      case "neg1" -> fill(operands, ATOM, "-", "");
      case "wrap1", "convert1" -> fill(operands, PREFIX, "(" + head.sort() + ") ", "");
      case "ite3" -> fill(operands, 1, "(", " ? ", " : ", ")");
      case "select2" -> {
        write(operands.get(0), ATOM);
        fill(operands.subList(1, 2), 0, "[", "]");
      }
      case "store3" -> {
        write(operands.get(0), ATOM);
        fill(operands.subList(1, 3), 0, "[", " := ", "]");
      }
      default -> function(head, operands);
    }
  }

  private void function(Proofs.Head head, List<Integer> operands) {
    boolean binds = head.operator().equals("forall") || head.operator().equals("exists");
    out.append(
        binds
            ? "(\\" + head.operator() + " "
            : (head.name().isEmpty() ? head.operator() : head.name()) + "(");
    for (int i = 0; i < operands.size() && out.length() <= MAX_CHARACTERS; i++) {
      out.append(i == 0 ? "" : binds && i == operands.size() - 1 ? "; " : ", ");
      write(operands.get(i), 0);
    }
    out.append(')');
  }

  /** Writes the operands between the texts. */
  private void fill(List<Integer> operands, int strength, String... texts) {
    for (int i = 0; i < operands.size(); i++) {
      out.append(texts[i]);
      write(operands.get(i), strength);
    }
    out.append(texts[operands.size()]);
  }
}
