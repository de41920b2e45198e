package dev.bml.compiler.parse;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Modifiers;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the JML that stands between two pieces of Java code in a body. */
public final class StatementParser {
  private final Tokens in;
  private final ExpressionParser expressions;
  private final List<BodyClause> clauses = new ArrayList<>();

  StatementParser(Tokens in) {
    this.in = in;
    this.expressions = new ExpressionParser(in);
  }

  public static List<BodyClause> parse(List<Token> tokens, SourceFile file, Log log) {
    StatementParser parser = new StatementParser(new Tokens(tokens, file, log));
    while (!parser.in.atEnd()) {
      parser.in.recovering(parser::statement);
    }
    return parser.clauses;
  }

  /** Reads an expression of the Java code, such as the initialiser of a constant. */
  public static Node javaExpression(SourceFile file, Range range, Log log) {
    Text text = file.text();
    List<Token> tokens = Lexer.tokens(text, text.index(range.start()), text.index(range.end()));
    return new ExpressionParser(new Tokens(tokens, file, log)).expression();
  }

  private boolean atBlockContract() {
    Keyword first = in.peek().keyword();
    Keyword keyword =
        first != null && first.group() == Keyword.Group.JAVA_MODIFIER
            ? in.peek(1).keyword()
            : first;
    return keyword != null
        && (keyword == Keyword.REFINING
            || keyword.group() == Keyword.Group.CASE
            || (keyword.group() == Keyword.Group.METHOD && keyword != Keyword.ASSIGNABLE));
  }

  private void statement() {
    if (in.peek().kind() == Token.Kind.WORD && in.peek(1).is(":")) {
      clauses.add(new BodyClause.Label(in.name()));
      in.take();
      return;
    } else if (atBlockContract()) {
      Word first = in.peek().word();
      in.accept("refining");
      clauses.add(new BodyClause.Block(first, MemberParser.blockContract(in)));
      return;
    }
    Modifiers modifiers = ClauseParser.modifiers(in);
    checkLocal(modifiers);
    Word ghost = modifiers.words().get(Keyword.GHOST);
    if (ghost != null) {
      for (Node.Declarator variable : expressions.declarators()) {
        clauses.add(new BodyClause.Ghost(ghost, variable));
      }
      in.endClause();
    } else if (!in.atEnd() && !in.accept(";")) {
      clauses.add(clause());
    }
  }

  private void checkLocal(Modifiers modifiers) {
    modifiers
        .words()
        .forEach(
            (keyword, word) -> {
              switch (keyword) {
                case GHOST, FINAL, NULLABLE, REP, OTHER_UNIVERSE -> {}
                case NON_NULL -> in.report(word.at(), Message.NON_NULL_UNCHECKED);
                default ->
                    throw new CompileError(
                        word.at(), Message.MISPLACED, word.text(), "among statements");
              }
            });
  }

  static boolean opensClause(@Nullable Keyword keyword) {
    return keyword != null
        && (keyword.group() == Keyword.Group.STATEMENT
            || keyword == Keyword.ASSIGNABLE
            || (keyword.group() == Keyword.Group.WEAK
                && keyword != Keyword.REFINING
                && keyword != Keyword.BEHAVIORS));
  }

  BodyClause clause() {
    Keyword keyword = in.peek().keyword();
    if (keyword == null || !opensClause(keyword)) {
      throw in.unexpectedWord("among statements");
    }
    Word word = in.take().word();
    Range start = in.peek().at();
    BodyClause clause =
        switch (keyword) {
          case UNREACHABLE ->
              new BodyClause.Check(
                  word, Keyword.ASSERT, new Node.Literal(Expr.BooleanLiteral.FALSE, word.at()));
          case ASSERT, ASSUME, CHECK -> check(word, keyword);
          case SHOW, HAVOC ->
              new BodyClause.Directive(
                  word, keyword, in.list(expressions::expression), in.since(start));
          case USE ->
              new BodyClause.Directive(
                  word, keyword, List.of(expressions.primary()), in.since(start));
          case HALT, SPLIT, REACHABLE ->
              new BodyClause.Directive(
                  word,
                  keyword,
                  keyword == Keyword.HALT || in.at(";") || in.atEnd()
                      ? List.of()
                      : List.of(expressions.expression()),
                  word.at());
          case MERGE_POINT -> {
            skipHint();
            yield new BodyClause.Directive(word, keyword, List.of(), word.at());
          }
          case SET -> assignment(word);
          case LOOP_INVARIANT ->
              new BodyClause.Loop(
                  word, keyword, List.of(expressions.expression()), in.since(start));
          default ->
              new BodyClause.Loop(word, keyword, in.list(expressions::expression), in.since(start));
        };
    if (keyword == Keyword.ASSERT && in.accept("\\by")) {
      skipHint();
      in.accept(";");
    } else if (keyword != Keyword.UNREACHABLE) {
      in.endClause();
    }
    return clause;
  }

  /** Passes over advice for KeY's prover: up to a semicolon, or through a block. */
  private void skipHint() {
    int depth = 0;
    while (!in.atEnd() && (depth > 0 || !in.at(";"))) {
      Token token = in.take();
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (depth <= 0 && token.is("}")) {
        return;
      }
    }
  }

  private BodyClause check(Word word, Keyword kind) {
    Node predicate = expressions.expression();
    if (in.accept(":")) {
      // The message serves run-time checkers only.
      expressions.expression();
    }
    return new BodyClause.Check(word, kind, predicate);
  }

  /** Or the call of a lemma. */
  BodyClause assignment(Word word) {
    Range start = in.peek().at();
    Token prefix = in.at("++") || in.at("--") ? in.take() : null;
    Node target = expressions.primary();
    if (prefix == null && target instanceof Node.Call && !in.at("=")) {
      return new BodyClause.Directive(word, Keyword.USE, List.of(target), target.at());
    } else if (prefix == null && in.accept("=")) {
      return new BodyClause.Assign(word, target, expressions.initializer(), false);
    }
    String symbol = prefix != null ? prefix.text() : expressions.operatorAhead();
    boolean isStep = symbol.equals("++") || symbol.equals("--");
    BinaryOperator operator =
        isStep || symbol.matches("([-+*/%&|^]|<<|>>>?)=")
            ? ExpressionParser.operator(symbol.substring(0, symbol.length() - 1))
            : null;
    if (operator == null) {
      throw in.expected("'='");
    }
    for (int i = prefix != null ? 0 : symbol.startsWith(">") ? symbol.length() : 1; i > 0; i--) {
      in.take();
    }
    Expr one = new Expr.IntegerLiteral(BigInteger.ONE, Type.Primitive.INT);
    Node operand = isStep ? new Node.Literal(one, start) : expressions.expression();
    return new BodyClause.Assign(
        word, target, new Node.Binary(operator, target, operand, in.since(start)), true);
  }
}
