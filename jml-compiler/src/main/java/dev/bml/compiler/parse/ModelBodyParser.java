package dev.bml.compiler.parse;

import dev.bml.compiler.desugar.ModelBodies;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.ModelStatement;
import dev.bml.compiler.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses the few statements that a model method or a switch expression can be made of. */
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
        for (Node.Declarator variable : expressions.declarators()) {
          in.enter();
          statements.add(new ModelStatement.Declare(variable));
        }
        in.expect(";");
      } else {
        statements.add(statement());
      }
    }
    in.leave(level);
    return statements;
  }

  private boolean atDeclaration() {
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
      statement = new ModelStatement.Return(expressions.expression());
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
    } else if (in.peek().kind() == Token.Kind.WORD) {
      throw new CompileError(start, Message.MODEL_STATEMENT);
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
    return List.of(new ModelStatement.Return(value));
  }
}
