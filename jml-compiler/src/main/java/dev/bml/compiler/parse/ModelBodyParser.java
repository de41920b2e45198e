package dev.bml.compiler.parse;

import dev.bml.attributes.Expr;
import dev.bml.compiler.desugar.ModelBodies;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.BodyClause;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.ModelStatement;
import dev.bml.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Parses the statements that a model method or a switch expression can be made of. */
final class ModelBodyParser {
  private final Tokens in;
  private final ExpressionParser expressions;

  ModelBodyParser(Tokens in, ExpressionParser expressions) {
    this.in = in;
    this.expressions = expressions;
  }

  ModelStatement block() {
    Range start = in.expect("{").at();
    List<ModelStatement> statements = statements();
    in.expect("}");
    return new ModelStatement.Block(statements, in.since(start));
  }

  /** What follows the word {@code switch} in an expression. */
  Node switchExpression(Range start) {
    ModelStatement statement = switchOn(start, true);
    if (!ModelBodies.isPlain(statement)) {
      throw new CompileError(
          start, Message.NOT_SUPPORTED, "an assignment, a loop or a clause in a switch expression");
    }
    return ModelBodies.toExpression(statement, null, in.since(start));
  }

  private List<ModelStatement> statements() {
    int level = in.enter();
    List<ModelStatement> statements = new ArrayList<>();
    while (!in.atEnd() && !in.at("}") && !in.at("case") && !in.at("default")) {
      // Each statement becomes an expression around those after it.
      in.enter();
      if (in.accept(";")) {
        continue;
      }
      if (atDeclaration()) {
        declarations(statements);
      } else {
        statements.add(statement());
      }
    }
    in.leave(level);
    return statements;
  }

  private void declarations(List<ModelStatement> into) {
    in.accept("ghost");
    for (Node.Declarator variable : expressions.declarators()) {
      in.enter();
      into.add(new ModelStatement.Declare(variable));
    }
    in.expect(";");
  }

  /** A word such as {@code check} may also start an assignment or a call. */
  private boolean atClause() {
    Keyword keyword = in.peek().keyword();
    return StatementParser.opensClause(keyword)
        && !in.peek(1).is("=")
        && !(Objects.requireNonNull(keyword).isWeak() && in.peek(1).is("("));
  }

  private ModelStatement loop(List<BodyClause.Loop> clauses) {
    Range start = in.peek().at();
    if (in.accept("while")) {
      return new ModelStatement.While(clauses, inParentheses(), statement(), start);
    } else if (!in.accept("for")) {
      throw new CompileError(
          clauses.get(0).keyword().at(), Message.NO_LOOP_AFTER, clauses.get(0).keyword().text());
    }
    in.expect("(");
    List<ModelStatement> first = new ArrayList<>();
    if (atDeclaration()) {
      declarations(first);
    } else {
      first.addAll(in.at(";") ? List.of() : in.list(this::simple));
      in.expect(";");
    }
    Node condition =
        in.at(";") ? new Node.Literal(Expr.BooleanLiteral.TRUE, start) : expressions.expression();
    in.expect(";");
    List<ModelStatement> update = in.at(")") ? List.of() : in.list(this::simple);
    in.expect(")");
    List<ModelStatement> body = Stream.concat(Stream.of(statement()), update.stream()).toList();
    first.add(
        new ModelStatement.While(clauses, condition, new ModelStatement.Block(body, start), start));
    return new ModelStatement.Block(first, in.since(start));
  }

  private ModelStatement simple() {
    return new ModelStatement.Simple(new StatementParser(in).assignment(in.peek().word()));
  }

  private ModelStatement clauseOrLoop() {
    List<BodyClause.Loop> ofLoop = new ArrayList<>();
    while (atClause()) {
      BodyClause clause = new StatementParser(in).clause();
      if (clause instanceof BodyClause.Loop each) {
        ofLoop.add(each);
      } else if (ofLoop.isEmpty()) {
        return new ModelStatement.Simple(clause);
      } else {
        throw new CompileError(
            clause.keyword().at(),
            Message.MISPLACED,
            clause.keyword().text(),
            "among the clauses of a loop");
      }
    }
    return loop(ofLoop);
  }

  private boolean atDeclaration() {
    return in.at("ghost") || (!atClause() && isNoStatement());
  }

  private boolean isNoStatement() {
    return !Set.of("return", "yield", "throw", "assert", "assume", "else", "break", "do")
            .contains(in.peek().text())
        && new TypeParser(in).atDeclaration();
  }

  private ModelStatement statement() {
    int level = in.enter();
    Range start = in.peek().at();
    ModelStatement statement;
    if (in.at("{")) {
      statement = block();
    } else if (in.accept("if")) {
      statement =
          new ModelStatement.If(
              inParentheses(), statement(), in.accept("else") ? statement() : null);
    } else if (in.accept("return") || in.accept("yield")) {
      statement = new ModelStatement.Return(in.at(";") ? null : expressions.expression(), start);
      in.expect(";");
    } else if (in.accept("break")) {
      in.expect(";");
      statement = new ModelStatement.Break(start);
    } else if (in.accept("assume")) {
      expressions.expression();
      in.expect(";");
      in.report(start, Message.ASSUME_IN_MODEL);
      statement = new ModelStatement.Block(List.of(), start);
    } else if (in.accept("switch")) {
      statement = switchOn(start, false);
    } else if (atClause() || in.at("while") || in.at("for")) {
      statement = clauseOrLoop();
    } else if (Set.of("throw", "do", "try", "continue", "synchronized", "new")
        .contains(in.peek().text())) {
      throw new CompileError(start, Message.MODEL_STATEMENT);
    } else if (in.peek().kind() == Token.Kind.WORD || in.at("++") || in.at("--")) {
      statement = simple();
      in.expect(";");
    } else {
      throw in.expected("a statement");
    }
    in.leave(level);
    return statement;
  }

  private Node inParentheses() {
    in.expect("(");
    Node value = expressions.expression();
    in.expect(")");
    return value;
  }

  private ModelStatement switchOn(Range start, boolean yields) {
    int level = in.enter();
    Node selector = inParentheses();
    in.expect("{");
    List<ModelStatement.Group> groups = new ArrayList<>();
    while (!in.accept("}")) {
      in.enter();
      List<Node> labels = List.of();
      if (!in.accept("default")) {
        in.expect("case");
        labels = in.list(expressions::label);
      }
      groups.add(new ModelStatement.Group(labels, in.accept(":") ? statements() : arrow(yields)));
    }
    in.leave(level);
    return new ModelStatement.Switch(selector, groups, in.since(start));
  }

  private List<ModelStatement> arrow(boolean yields) {
    Range arrow = in.expect("->").at();
    if (!yields || in.at("{") || in.at("throw")) {
      return List.of(statement(), new ModelStatement.Break(arrow));
    }
    Node value = expressions.expression();
    in.expect(";");
    return List.of(new ModelStatement.Return(value, value.at()));
  }
}
