package dev.bml.compiler.parse;

import dev.bml.attributes.Expr;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.MethodClause;
import dev.bml.compiler.syntax.Modifiers;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses the clauses of specification cases, and modifiers. */
final class ClauseParser {
  private final Tokens in;
  private final TypeParser types;
  private final ExpressionParser expressions;

  ClauseParser(Tokens in, ExpressionParser expressions) {
    this.in = in;
    this.types = new TypeParser(in);
    this.expressions = expressions;
  }

  static Modifiers modifiers(Tokens in) {
    Map<Keyword, Word> words = new HashMap<>();
    for (Keyword k = in.peek().keyword(); k != null && k.isModifier(); k = in.peek().keyword()) {
      words.putIfAbsent(k, in.take().word());
    }
    return new Modifiers(words);
  }

  boolean atClause() {
    Keyword keyword = in.peek().keyword();
    return in.at("{|")
        || keyword == Keyword.DECREASES
        || (keyword != null && keyword.group() == Keyword.Group.METHOD);
  }

  /** One clause, which gives none if it is {@code \not_specified} and several for several olds. */
  List<MethodClause> clause() {
    Token first = in.take();
    Word word = first.word();
    Keyword keyword = first.keyword();
    if (keyword == null) {
      return List.of(nested(word));
    }
    List<MethodClause> clauses =
        in.accept("\\not_specified")
            ? List.of()
            : switch (keyword) {
              case ASSIGNABLE, ACCESSIBLE, MEASURED_BY -> List.of(listing(keyword, word));
              case DECREASES -> List.of(listing(Keyword.MEASURED_BY, word));
              case SIGNALS -> List.of(signals(word));
              case SIGNALS_ONLY -> List.of(signalsOnly(word));
              case OLD ->
                  expressions.declarators().stream()
                      .<MethodClause>map(variable -> new MethodClause.Old(word, variable))
                      .toList();
              default ->
                  List.of(new MethodClause.Condition(keyword, word, expressions.expression()));
            };
    if (in.at("if") || in.at("else")) {
      throw new CompileError(
          in.peek().at(), Message.NOT_SUPPORTED, word.text() + " with " + in.peek().text());
    }
    in.endClause();
    return clauses;
  }

  private MethodClause listing(Keyword kind, Word word) {
    Range start = in.peek().at();
    return new MethodClause.Listing(kind, word, in.list(expressions::expression), in.since(start));
  }

  private MethodClause signals(Word word) {
    in.expect("(");
    TypeName type = types.type();
    Word name = in.at(")") ? null : in.name();
    Range close = in.expect(")").at();
    boolean isBare = in.at(";") || in.accept("\\not_specified");
    Node predicate =
        isBare ? new Node.Literal(Expr.BooleanLiteral.TRUE, close) : expressions.expression();
    return new MethodClause.Signals(word, type, name, predicate);
  }

  private MethodClause signalsOnly(Word word) {
    Range start = in.peek().at();
    List<TypeName> thrown = in.accept("\\nothing") ? List.of() : in.list(types::type);
    return new MethodClause.SignalsOnly(word, thrown, in.since(start));
  }

  private MethodClause nested(Word opening) {
    int level = in.enter();
    List<List<MethodClause>> alternatives = new ArrayList<>();
    do {
      List<MethodClause> clauses = new ArrayList<>();
      while (!in.atEnd() && !in.at("also") && !in.at("|}")) {
        in.recovering(
            () -> {
              if (atClause()) {
                clauses.addAll(clause());
              } else if (!in.accept(";")) {
                throw in.unexpectedWord("between {| and |}");
              }
            });
      }
      if (!clauses.isEmpty()) {
        alternatives.add(clauses);
      }
    } while (in.accept("also"));
    in.expect("|}");
    in.leave(level);
    return new MethodClause.Nested(opening, alternatives);
  }
}
