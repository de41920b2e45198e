package dev.bml.compiler.parse;

import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.parse.Token.Kind;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses operators by precedence climbing. Their operands are {@link PrimaryParser}'s. */
final class ExpressionParser {
  private static final int IMPLICATION = 2;
  private static final int RELATION = 9;
  private static final Set<String> ASSIGNMENTS =
      Set.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", "++", "--");

  private final Tokens in;
  private final TypeParser types;
  private final PrimaryParser primaries;

  ExpressionParser(Tokens in) {
    this.in = in;
    this.types = new TypeParser(in);
    this.primaries = new PrimaryParser(in, types, this);
  }

  Node expression() {
    int level = in.enter();
    Range start = in.peek().at();
    Node result = binary(0);
    if (in.accept("?")) {
      Node whenTrue = expression();
      in.expect(":");
      result = new Node.Conditional(result, whenTrue, expression(), in.since(start));
    }
    if (ASSIGNMENTS.contains(in.peek().text())) {
      String hint = in.at("=") ? "; did you mean ==?" : "";
      throw new CompileError(in.peek().at(), Message.SIDE_EFFECT, in.peek().text(), hint);
    }
    in.leave(level);
    return result;
  }

  /** A variable, field, element or call, with no operator. */
  Node primary() {
    return primaries.postfixed();
  }

  /** The label of a switch's case, which may look like the start of a lambda. */
  Node label() {
    if (in.peek().kind() == Kind.WORD && in.peek(1).is("->") && !in.at("null")) {
      Token name = in.take();
      return new Node.Name(name.text(), name.at());
    }
    return binary(0);
  }

  /** An expression or an array initialiser. */
  Node initializer() {
    Range start = in.peek().at();
    if (!in.accept("{")) {
      return expression();
    }
    int level = in.enter();
    List<Node> elements = new ArrayList<>();
    while (!in.at("}")) {
      elements.add(initializer());
      if (!in.accept(",")) {
        break;
      }
    }
    in.expect("}");
    in.leave(level);
    return new Node.Elements(elements, in.since(start));
  }

  /** {@code T a = 1, b[]}. A later name may bring a type of its own. */
  List<Node.Declarator> declarators() {
    List<Node.Declarator> all = new ArrayList<>();
    TypeName type = types.type();
    do {
      if (!all.isEmpty() && types.atDeclaration()) {
        type = types.type();
      }
      all.add(declarator(type));
    } while (in.accept(","));
    return all;
  }

  Node.Declarator declarator(TypeName type) {
    Word name = in.name();
    TypeName whole = types.dimensions(type, new HashMap<>());
    return new Node.Declarator(whole, name, in.accept("=") ? initializer() : null);
  }

  private Node binary(int weakest) {
    int level = in.enter();
    Range start = in.peek().at();
    Node left = unary();
    Node chained = null;
    while (true) {
      if (in.at("instanceof") && RELATION >= weakest) {
        in.enter();
        left = instanceOf(left, start);
        chained = null;
        continue;
      }
      String symbol = operatorAhead();
      BinaryOperator operator = operator(symbol);
      if (operator == null || precedence(operator) < weakest) {
        in.leave(level);
        return left;
      }
      in.enter();
      for (int i = symbol.startsWith(">") ? symbol.length() : 1; i > 0; i--) {
        in.take();
      }
      Node right =
          binary(operator == BinaryOperator.IMPLIES ? IMPLICATION : precedence(operator) + 1);
      boolean orders = precedence(operator) == RELATION && operator != BinaryOperator.SUBTYPE;
      if (orders && chained != null) {
        Node link = new Node.Binary(operator, chained, right, in.since(chained.at()));
        left = new Node.Binary(BinaryOperator.AND, left, link, in.since(start));
      } else {
        left = new Node.Binary(operator, left, right, in.since(start));
      }
      chained = orders ? right : null;
    }
  }

  private Node instanceOf(Node operand, Range start) {
    in.take();
    TypeName type = types.type();
    if (in.at("(")) {
      throw new CompileError(in.peek().at(), Message.NOT_SUPPORTED, "record pattern");
    }
    boolean startsClause = in.peek().startsLine() && in.peek().keyword() != null;
    boolean binds = in.peek().kind() == Kind.WORD && !in.at("instanceof") && !startsClause;
    return new Node.InstanceOf(operand, type, binds ? in.name() : null, in.since(start));
  }

  /** The next symbol, with a {@code >} joined to the characters that touch it. */
  String operatorAhead() {
    if (!in.at(">")) {
      return in.peek().kind() == Kind.SYMBOL ? in.peek().text() : "";
    }
    StringBuilder symbol = new StringBuilder(">");
    for (int i = 1; in.peek(i).at().start() == in.peek(i - 1).at().end(); i++) {
      if (in.peek(i).is("=")) {
        return symbol + "=";
      } else if (!in.peek(i).is(">")) {
        break;
      }
      symbol.append('>');
    }
    return symbol.toString();
  }

  static @Nullable BinaryOperator operator(String symbol) {
    for (BinaryOperator operator : BinaryOperator.values()) {
      if (operator.symbol().equals(symbol)) {
        return operator;
      }
    }
    return symbol.equals("<:=") ? BinaryOperator.SUBTYPE : null;
  }

  private static int precedence(BinaryOperator operator) {
    return switch (operator) {
      case EQUIVALENT, INEQUIVALENT -> 1;
      case IMPLIES, FOLLOWS -> IMPLICATION;
      case OR -> 3;
      case AND -> 4;
      case BIT_OR -> 5;
      case BIT_XOR -> 6;
      case BIT_AND -> 7;
      case EQUAL, NOT_EQUAL -> 8;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, SUBTYPE -> RELATION;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> 10;
      case ADD, SUBTRACT -> 11;
      case MULTIPLY, DIVIDE, REMAINDER -> 12;
    };
  }

  private Node unary() {
    int level = in.enter();
    Token first = in.peek();
    Node result;
    if (first.is("++") || first.is("--")) {
      throw new CompileError(first.at(), Message.SIDE_EFFECT, first.text(), "");
    } else if (first.is("-") && in.peek(1).kind() == Kind.NUMBER) {
      in.take();
      result = new Node.Literal(Numbers.valueOf(in.take(), true), in.since(first.at()));
    } else if (first.is("-") || first.is("+") || first.is("!") || first.is("~")) {
      in.take();
      result = new Node.Unary(first.text().charAt(0), unary(), in.since(first.at()));
    } else if (atCast()) {
      in.take();
      TypeName type = types.type();
      in.expect(")");
      result = new Node.Cast(type, unary(), in.since(first.at()));
    } else {
      result = primaries.postfixed();
    }
    in.leave(level);
    return result;
  }

  /** A parenthesised name is a cast only before an operand without a sign (JLS 15.16). */
  private boolean atCast() {
    int end = in.at("(") ? types.endOfType(1) : -1;
    if (end < 0 || !in.peek(end).is(")")) {
      return false;
    }
    Token after = in.peek(end + 1);
    return TypeParser.primitive(in.peek(1)) != null
        || switch (after.kind()) {
          case WORD -> !after.is("instanceof") && !(after.startsLine() && after.keyword() != null);
          case BACKSLASH_WORD ->
              !after.is("\\into") && !after.is("\\measured_by") && !after.is("\\such_that");
          case NUMBER, LITERAL -> true;
          case SYMBOL -> after.is("(") || after.is("!") || after.is("~");
          case INFORMAL, BAD, END -> false;
        };
  }
}
