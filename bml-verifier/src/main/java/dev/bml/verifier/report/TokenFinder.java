package dev.bml.verifier.report;

import dev.bml.verifier.result.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the token behind an instruction. A place counts instructions in the order they run, which
 * for {@code a[b[i]]} or {@code a + (b + c)} is the order in which their operands end.
 */
final class TokenFinder {
  /** Binary operators and separators, loosest first. */
  private static final List<Set<String>> PRECEDENCE =
      List.of(
          Set.of(";", ","),
          Set.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>="),
          Set.of("?", ":"),
          Set.of("&&", "||", "&", "|", "^", "==", "!=", "<", ">", "<=", ">=", "<<", ">>", ">>>"),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private static final int ASSIGNMENT = 1;
  private static final int UNARY = PRECEDENCE.size();
  private static final Set<String> STARTS_OPERAND = Set.of("return", "case", "yield", "assert");
  private static final Set<String> ENDS_STATEMENT = Set.of(";", "{", "}");

  private final List<Token> tokens;

  TokenFinder(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** A token, and the index of the last token that runs before its instruction. */
  private record Use(int index, int after) {}

  Optional<Token> find(Place place) {
    List<Use> uses = new ArrayList<>();
    int first = firstFrom(place.line());
    int end = firstFrom(place.line() + 1);
    for (int i = first; i < end; i++) {
      addUses(i, place.token(), uses);
    }
    // The line table often has no entry for the later lines of a wrapped statement.
    for (int i = end; first < end && i < tokens.size(); i++) {
      if (ENDS_STATEMENT.contains(text(i - 1)) || uses.size() > place.occurrence()) {
        break;
      }
      addUses(i, place.token(), uses);
    }
    if (uses.stream().anyMatch(use -> followsThis(use.index()))) {
      // Beside this.x, a bare x is a local variable.
      uses.removeIf(use -> !text(use.index() - 1).equals("."));
    }
    if (uses.isEmpty()) {
      return Optional.empty();
    }
    uses.sort(
        Comparator.comparing((Use use) -> inLoopUpdate(use.index(), first))
            .thenComparingInt(Use::after)
            .thenComparingInt(use -> -use.index()));
    // Copies of a finally block repeat a line's instructions.
    return Optional.of(
        tokens.get(uses.get(Math.floorMod(place.occurrence(), uses.size())).index()));
  }

  List<Token> onLine(int line) {
    return tokens.subList(firstFrom(line), firstFrom(line + 1));
  }

  private int firstFrom(int line) {
    int low = 0;
    int high = tokens.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).line() < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void addUses(int i, String wanted, List<Use> uses) {
    String text = text(i);
    if (tokens.get(i).isWord() || text.equals("[")) {
      if (text.equals(wanted)) {
        addAccess(i, uses);
      }
    } else if (text.equals(wanted + "=")) {
      uses.add(new Use(i, operandEnd(i, 0)));
    } else if (text.equals(wanted + wanted)) {
      uses.add(new Use(i, endsOperand(i - 1) ? i : operandEnd(i, UNARY)));
    } else if (text.equals(wanted) && endsOperand(i - 1)) {
      if (!text(i - 1).startsWith("\"") && !text(i + 1).startsWith("\"")) {
        uses.add(new Use(i, operandEnd(i, level(i))));
      }
    } else if (text.equals(wanted) && !text.equals("+") && !isNumber(i + 1)) {
      uses.add(new Use(i, operandEnd(i, UNARY)));
    }
  }

  /** A call, a keyword, or a field or element that is read, written or both. */
  private void addAccess(int i, List<Use> uses) {
    boolean element = text(i).equals("[");
    if (element && (text(i + 1).equals("]") || isDimension(i))) {
      return;
    }
    int last = element ? closing(i) : text(i + 1).equals("(") ? closing(i + 1) : i;
    String next = text(last + 1);
    if (!next.equals("=")) {
      uses.add(new Use(i, last));
    }
    if (level(last + 1) == ASSIGNMENT) {
      uses.add(new Use(i, operandEnd(last + 1, 0) + 1));
    } else if (next.equals("++") || next.equals("--")) {
      uses.add(new Use(i, last + 1));
    }
  }

  private boolean isDimension(int bracket) {
    int i = bracket - 1;
    while (text(i).equals("]")) {
      int depth = 0;
      do {
        depth += nesting(i--);
      } while (depth < 0 && i >= 0);
    }
    while (text(i - 1).equals(".")) {
      i -= 2;
    }
    return text(i - 1).equals("new");
  }

  /** The third part of a for statement's head runs after its body. */
  private boolean inLoopUpdate(int index, int lineStart) {
    for (int i = lineStart; i < index; i++) {
      if (text(i).equals("for") && index < closing(i + 1)) {
        return IntStream.range(i, index).filter(j -> text(j).equals(";")).count() == 2;
      }
    }
    return false;
  }

  private int operandEnd(int operator, int level) {
    int depth = 0;
    for (int i = operator + 1; i < tokens.size(); i++) {
      depth += nesting(i);
      if (depth < 0 || (depth == 0 && level(i) >= 0 && level(i) <= level && endsOperand(i - 1))) {
        return i - 1;
      }
    }
    return tokens.size() - 1;
  }

  private int closing(int open) {
    int depth = 0;
    for (int i = open; i < tokens.size(); i++) {
      depth += nesting(i);
      if (depth <= 0) {
        return i;
      }
    }
    return tokens.size() - 1;
  }

  private int nesting(int i) {
    return switch (text(i)) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }

  private int level(int i) {
    for (int level = 0; level < PRECEDENCE.size(); level++) {
      if (PRECEDENCE.get(level).contains(text(i))) {
        return level;
      }
    }
    return -1;
  }

  private boolean endsOperand(int i) {
    String text = text(i);
    return !text.isEmpty()
        && level(i) < 0
        && nesting(i) <= 0
        && !text.equals("->")
        && !text.equals("~")
        && !STARTS_OPERAND.contains(text);
  }

  private boolean followsThis(int i) {
    return text(i - 1).equals(".") && text(i - 2).equals("this");
  }

  private boolean isNumber(int i) {
    return !text(i).isEmpty() && Character.isDigit(text(i).charAt(0));
  }

  private String text(int i) {
    return i >= 0 && i < tokens.size() ? tokens.get(i).text() : "";
  }
}
