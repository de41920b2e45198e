package dev.bml.compiler.parse;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.Quantifier;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.diag.Spelling;
import dev.bml.compiler.parse.Token.Kind;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.Intrinsic;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.ValueWord;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Parses the operands of operators: literals, names, calls, quantifiers and their selectors. */
final class PrimaryParser {
  private static final Set<String> UNSUPPORTED =
      Set.of(
          ("\\choose \\choosex \\distinct \\duration \\is_initialized \\key \\lockset"
                  + " \\not_specified \\nowarn \\only_accessed \\only_assigned"
                  + " \\only_called \\only_captured \\past \\reach \\reachLocs \\same \\space \\values \\warn"
                  + " \\working_space \\static_invariant_for \\string \\array \\permission \\transient"
                  + " \\range \\isarray \\typearg \\fields_of \\other \\before \\is_finite")
              .split(" "));

  private final Tokens in;
  private final TypeParser types;
  private final ExpressionParser expressions;

  PrimaryParser(Tokens in, TypeParser types, ExpressionParser expressions) {
    this.in = in;
    this.types = types;
    this.expressions = expressions;
  }

  Node postfixed() {
    int level = in.enter();
    Range start = in.peek().at();
    Node node = primary();
    while (in.at(".") || in.at("[") || in.at("::")) {
      in.enter();
      Token opening = in.take();
      if (opening.is("::")) {
        node = methodReference(start);
      } else {
        node = opening.is(".") ? selection(node, start) : subscript(node, start);
      }
    }
    in.leave(level);
    return node;
  }

  private Node methodReference(Range start) {
    types.arguments();
    in.name();
    return new Node.Lambda(-1, null, null, in.since(start));
  }

  private Node selection(Node target, Range start) {
    if (in.accept("*")) {
      return new Node.AllFields(target, in.since(start));
    } else if (in.accept("\\inv")) {
      return new Node.Builtin(Intrinsic.INVARIANT_FOR, List.of(target), in.since(start));
    } else if (in.accept("new")) {
      return new Node.New(target, types.elementType(), arguments(), in.since(start));
    } else if (in.at("this") || in.at("super")) {
      return new Node.Self(asTypeName(target), in.take().is("super"), in.since(start));
    }
    List<TypeName> typeArguments = types.arguments();
    Word name = in.name();
    return in.at("(")
        ? new Node.Call(target, typeArguments, name, arguments(), in.since(start))
        : new Node.Select(target, name, in.since(start));
  }

  private TypeName asTypeName(Node node) {
    List<String> parts = new ArrayList<>();
    Node rest = node;
    while (rest instanceof Node.Select select) {
      parts.add(0, select.name().text());
      rest = select.target();
    }
    if (!(rest instanceof Node.Name name)) {
      throw in.expected("a name");
    }
    parts.add(0, name.name());
    return new TypeName.Named(parts, List.of(), node.at());
  }

  private Node subscript(Node array, Range start) {
    Node from = in.accept("*") || in.at("..") ? null : expressions.expression();
    boolean isRange = in.accept("..");
    Node to = !isRange || in.accept("*") || in.at("]") ? null : expressions.expression();
    in.expect("]");
    return isRange || from == null
        ? new Node.Slice(array, from, to, in.since(start))
        : new Node.Index(array, from, in.since(start));
  }

  private List<Node> arguments() {
    in.expect("(");
    List<Node> arguments = in.at(")") ? List.of() : in.list(expressions::expression);
    in.expect(")");
    return arguments;
  }

  private Node primary() {
    Token first = in.peek();
    Range start = first.at();
    int typeEnd = types.endOfType(0);
    if (typeEnd >= 0 && in.peek(typeEnd).is(".") && in.peek(typeEnd + 1).is("class")) {
      TypeName type = types.type();
      in.expect(".");
      in.expect("class");
      return new Node.ClassLiteral(type, in.since(start));
    } else if (typeEnd > 1 && in.peek(typeEnd).is("::") && !in.peek(1).is(".")) {
      types.type();
      in.expect("::");
      return methodReference(start);
    }
    return switch (first.kind()) {
      case NUMBER -> new Node.Literal(Numbers.valueOf(in.take(), false), start);
      case LITERAL -> new Node.Literal(Objects.requireNonNull(in.take().literal()), start);
      case INFORMAL -> new Node.Informal(in.take().at());
      case BACKSLASH_WORD ->
          TypeParser.valueKind(first) != null && !in.peek(1).is("(")
              ? valueType()
              : backslashWord();
      case WORD -> word();
      case SYMBOL, BAD, END -> parenthesised();
    };
  }

  private Node parenthesised() {
    if (!in.at("(")) {
      throw in.expected("an expression");
    }
    int close = 1;
    int commas = 0;
    while (in.peek(close).kind() == Kind.WORD || in.peek(close).is(",")) {
      commas += in.peek(close++).is(",") ? 1 : 0;
    }
    if (in.peek(close).is(")") && in.peek(close + 1).is("->")) {
      return lambda(close == 1 ? 0 : commas + 1);
    }
    in.take();
    Node inner = expressions.expression();
    in.expect(")");
    return inner;
  }

  private Node lambda(int arity) {
    Range start = in.peek().at();
    Word last = null;
    while (!in.accept("->")) {
      Token token = in.take();
      last = token.kind() == Kind.WORD ? new Word(token.text(), token.at()) : last;
    }
    Node body = null;
    if (in.accept("{")) {
      for (int open = 1; open > 0; in.take()) {
        if (in.atEnd()) {
          throw in.expected("'}'");
        }
        open += in.at("{") ? 1 : in.at("}") ? -1 : 0;
      }
    } else {
      body = expressions.expression();
    }
    return new Node.Lambda(arity, arity == 1 ? last : null, body, in.since(start));
  }

  private Node word() {
    if (in.peek(1).is("->")) {
      return lambda(1);
    } else if (TypeParser.primitive(in.peek()) != null) {
      throw in.expected("an expression");
    }
    Token word = in.take();
    Range start = word.at();
    return switch (word.text()) {
      case "true", "false" -> new Node.Literal(new Expr.BooleanLiteral(word.is("true")), start);
      case "null" -> new Node.Literal(new Expr.NullLiteral(), start);
      case "this", "super" -> new Node.Self(null, word.is("super"), start);
      case "new" -> creation(start);
      case "switch" -> new ModelBodyParser(in, expressions).switchExpression(start);
      default ->
          in.at("(")
              ? new Node.Call(null, List.of(), word.word(), arguments(), in.since(start))
              : new Node.Name(word.text(), start);
    };
  }

  private Node creation(Range start) {
    TypeName type = types.elementType();
    if (!in.at("[")) {
      Node created = new Node.New(null, type, arguments(), in.since(start));
      if (in.at("{")) {
        throw new CompileError(in.peek().at(), Message.NOT_SUPPORTED, "class body after new");
      }
      return created;
    }
    List<Node> lengths = new ArrayList<>();
    while (in.at("[") && !in.peek(1).is("]")) {
      in.enter();
      in.take();
      lengths.add(expressions.expression());
      type = new TypeName.Array(type, type.at().to(in.expect("]").at()));
    }
    type = types.dimensions(type, new HashMap<>());
    if (!lengths.isEmpty()) {
      return new Node.NewArray(type, lengths, in.since(start));
    } else if (!in.at("{")) {
      throw in.expected("'{'");
    }
    return new Node.Assigned(type, expressions.initializer(), in.since(start));
  }

  private Node valueType() {
    TypeName.Value type = (TypeName.Value) types.elementType();
    if (!in.at(".")) {
      throw in.expected("'.'");
    }
    return new Node.ValueType(type, type.at());
  }

  /** {@code \seq_def int k; low; limit; body}, and a sum or product in the same form. */
  private Node bounded(Quantifier quantifier, Range start) {
    Node.Declarator variable = expressions.declarator(types.type());
    List<Node> parts = new ArrayList<>();
    while (parts.size() < 3) {
      in.expect(";");
      parts.add(expressions.expression());
    }
    Node index = new Node.Name(variable.name().text(), variable.name().at());
    Range at = parts.get(0).at().to(parts.get(1).at());
    Node range =
        new Node.Binary(
            BinaryOperator.AND,
            new Node.Binary(BinaryOperator.LESS_EQUAL, parts.get(0), index, at),
            new Node.Binary(BinaryOperator.LESS, index, parts.get(1), at),
            at);
    return new Node.Quantified(quantifier, List.of(variable), range, parts.get(2), in.since(start));
  }

  private Node backslashWord() {
    Token word = in.take();
    Range start = word.at();
    List<String> known = new ArrayList<>(List.of("\\let", "\\type"));
    for (Quantifier quantifier : Quantifier.values()) {
      known.add("\\" + quantifier.name().toLowerCase(Locale.ROOT));
      if (word.is(known.get(known.size() - 1))) {
        return quantifier == Quantifier.SEQ_DEF
            ? bounded(quantifier, start)
            : quantified(quantifier, start);
      }
    }
    for (ValueWord each : ValueWord.values()) {
      known.addAll(each.spellings());
      if (each.spellings().contains(word.text())) {
        return new Node.ValueCall(
            each, each.isConstant() && !in.at("(") ? List.of() : arguments(), in.since(start));
      }
    }
    for (Intrinsic intrinsic : Intrinsic.values()) {
      known.addAll(intrinsic.spellings());
      if (intrinsic.spellings().contains(word.text())) {
        List<Node> arguments = intrinsic.takes(0) ? List.of() : arguments();
        if (!intrinsic.takes(arguments.size())) {
          throw new CompileError(start, Message.ARGUMENT_COUNT, word.text(), arguments.size());
        }
        return new Node.Builtin(intrinsic, arguments, in.since(start));
      }
    }
    switch (word.text()) {
      case "\\let" -> {
        return let(start);
      }
      case "\\bsum", "\\bprod" -> {
        return bounded(word.is("\\bsum") ? Quantifier.SUM : Quantifier.PRODUCT, start);
      }
      case "\\inv" -> {
        return new Node.Builtin(
            Intrinsic.INVARIANT_FOR, List.of(new Node.Self(null, false, start)), start);
      }
      case "\\type" -> {
        in.expect("(");
        TypeName type = types.type();
        in.expect(")");
        return new Node.TypeLiteral(type, in.since(start));
      }
      case "\\lbl", "\\lblpos", "\\lblneg" -> {
        in.name();
        return expressions.expression();
      }
      case "\\Pre", "\\Old", "\\LoopInit" -> {
        return new Node.Name(word.text().substring(1), start);
      }
      default -> {
        throw UNSUPPORTED.contains(word.text()) || word.text().startsWith("\\dl_")
            ? new CompileError(start, Message.NOT_SUPPORTED, word.text())
            : new CompileError(
                start, Message.UNKNOWN_KEYWORD, word.text(), Spelling.hint(word.text(), known));
      }
    }
  }

  private Node let(Range start) {
    List<Node.Declarator> variables = expressions.declarators();
    in.expect(";");
    variables.forEach(variable -> in.enter());
    Node body = expressions.expression();
    for (int i = variables.size() - 1; i >= 0; i--) {
      body = new Node.Let(variables.get(i), body, in.since(start));
    }
    return body;
  }

  private Node quantified(Quantifier quantifier, Range start) {
    boolean isEnclosed = in.peek(-2).is("(");
    if (quantifier == Quantifier.INFINITE_UNION && in.at("(")) {
      // KeY also has the parenthesis after the word.
      in.take();
      Node inner = quantified(quantifier, start, true);
      in.expect(")");
      return inner;
    }
    return quantified(quantifier, start, isEnclosed);
  }

  private Node quantified(Quantifier quantifier, Range start, boolean isEnclosed) {
    List<Node.Declarator> variables = expressions.declarators();
    for (Node.Declarator variable : variables) {
      if (variable.value() != null) {
        throw new CompileError(variable.name().at(), Message.NO_VALUE_HERE, variable.name().text());
      }
    }
    in.expect(";");
    Node range = null;
    Node body;
    if (in.accept(";")) {
      body = expressions.expression();
    } else {
      body = expressions.expression();
      if (in.at(";") && (isEnclosed ? !in.peek(1).is(")") : bodyFollows())) {
        in.take();
        range = body;
        body = expressions.expression();
      }
    }
    if (in.at(";") && in.peek(1).is(")")) {
      in.take();
    }
    return new Node.Quantified(quantifier, variables, range, body, in.since(start));
  }

  /** Without parentheses, a semicolon ends either the range or the whole clause. */
  private boolean bodyFollows() {
    Token next = in.peek(1);
    if (next.kind() == Kind.END
        || Set.of(")", ";", "}", "|}", "{|", "return").contains(next.text())) {
      return false;
    }
    Keyword keyword = next.keyword();
    if (keyword == null) {
      return true;
    }
    // A keyword such as old, set or end is also a fine name for a variable.
    Token after = in.peek(2);
    return after.kind() == Kind.SYMBOL
        && (keyword.isWeak() || !Set.of("(", "!", "-", "+", "~", "{|", ";").contains(after.text()));
  }
}
