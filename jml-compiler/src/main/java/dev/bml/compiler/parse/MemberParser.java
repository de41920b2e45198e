package dev.bml.compiler.parse;

import dev.bml.attributes.ClassSpec.ClauseKind;
import dev.bml.attributes.Nullness;
import dev.bml.attributes.SpecCase.Behavior;
import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.syntax.Case;
import dev.bml.compiler.syntax.Header;
import dev.bml.compiler.syntax.Import;
import dev.bml.compiler.syntax.Intrinsic;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Member;
import dev.bml.compiler.syntax.MethodClause;
import dev.bml.compiler.syntax.ModelStatement;
import dev.bml.compiler.syntax.Modifiers;
import dev.bml.compiler.syntax.Node;
import dev.bml.compiler.syntax.NullMarks;
import dev.bml.compiler.syntax.TypeName;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses the JML that stands between the declarations of a file or a class. */
public final class MemberParser {
  private final Tokens in;
  private final TypeParser types;
  private final ExpressionParser expressions;
  private final ClauseParser clauses;
  private final List<Import> imports = new ArrayList<>();
  private final List<Placed> members = new ArrayList<>();
  private List<Case> cases = new ArrayList<>();
  private Modifiers pending = Modifiers.NONE;
  private @Nullable List<MethodClause> openCase;

  /**
   * What a stretch of JML holds.
   *
   * @param header what is left for the Java declaration that follows
   */
  public record Parsed(List<Import> imports, List<Placed> members, Header header) {}

  /** A member and its first word. */
  public record Placed(Member member, Word word) {}

  private MemberParser(Tokens in) {
    this.in = in;
    this.types = new TypeParser(in);
    this.expressions = new ExpressionParser(in);
    this.clauses = new ClauseParser(in, expressions);
  }

  public static Parsed parse(List<Token> tokens, SourceFile file, Log log) {
    MemberParser parser = new MemberParser(new Tokens(tokens, file, log));
    while (!parser.in.atEnd()) {
      parser.in.recovering(parser::item);
    }
    return new Parsed(parser.imports, parser.members, new Header(parser.pending, parser.cases));
  }

  /**
   * The cases that come next among statements. They end at the first word that is no part of a
   * contract.
   */
  static List<Case> blockContract(Tokens in) {
    MemberParser parser = new MemberParser(in);
    while (parser.atContract()) {
      parser.item();
    }
    parser
        .pending
        .words()
        .values()
        .forEach(word -> in.report(word.at(), Message.MISPLACED, word.text(), "on a block"));
    return parser.cases;
  }

  private boolean atContract() {
    Keyword keyword = in.peek().keyword();
    return clauses.atClause()
        || (keyword != null && (keyword.group() == Keyword.Group.CASE || isVisibility(keyword)));
  }

  /** Whether {@code accessible} is followed by a model field or {@code \inv}, and a colon. */
  private boolean atFootprint() {
    return in.peek().keyword() == Keyword.ACCESSIBLE
        && in.peek(in.peek(1).is("this") && in.peek(2).is(".") ? 4 : 2).is(":");
  }

  private Member footprint() {
    in.take();
    Node subject = expressions.primary();
    in.expect(":");
    Range start = in.peek().at();
    List<Node> locations = in.list(expressions::expression);
    Range at = in.since(start);
    if (in.accept("\\measured_by")) {
      // A footprint is checked without induction, so it needs no measure.
      expressions.expression();
    }
    in.endClause();
    return new Member.Footprint(subject instanceof Node.Builtin ? null : subject, locations, at);
  }

  private void behaviors() {
    Word word = in.take().word();
    Word which = in.name();
    Keyword keyword = Keyword.of("behaviors_" + which.text().replaceFirst("^local_", ""));
    if (keyword == null) {
      throw new CompileError(
          which.at(), Message.EXPECTED, "complete or disjoint", "'" + which.text() + "'");
    }
    pending = pending.and(new Modifiers(Map.of(keyword, word)));
    in.endClause();
  }

  private void item() {
    Modifiers modifiers = ClauseParser.modifiers(in);
    Token first = in.peek();
    Keyword keyword = first.keyword();
    Keyword.Group group = keyword == null ? Keyword.Group.OTHER : keyword.group();
    if (in.atEnd() || in.accept(";")) {
      pending = pending.and(modifiers);
    } else if (in.accept("import")) {
      modelImport();
    } else if (keyword != null && group == Keyword.Group.CASE) {
      openCase(keyword, modifiers);
    } else if (keyword == Keyword.BEHAVIORS) {
      behaviors();
    } else if (atFootprint()) {
      members.add(new Placed(footprint(), first.word()));
    } else if (clauses.atClause()) {
      addClause(modifiers);
    } else if (keyword != null && group == Keyword.Group.TYPE) {
      Member member = typeClause(keyword, modifiers);
      in.endClause();
      modifiers
          .only(k -> k.group() == Keyword.Group.MODIFIER && k != Keyword.INSTANCE)
          .words()
          .values()
          .forEach(
              word ->
                  in.report(
                      word.at(), Message.MISPLACED, word.text(), "in front of " + first.text()));
      members.add(new Placed(member, first.word()));
    } else {
      Header header = new Header(pending.and(modifiers), cases);
      if (keyword != null
          || !(header.modifiers().has(Keyword.GHOST) || header.modifiers().has(Keyword.MODEL))) {
        throw in.unexpectedWord("outside a method's body");
      }
      pending = Modifiers.NONE;
      members.add(new Placed(declaration(header), first.word()));
    }
  }

  private void modelImport() {
    boolean isStatic = in.accept("static");
    Range start = in.peek().at();
    StringBuilder name = new StringBuilder(in.name().text());
    boolean isOnDemand = false;
    while (!isOnDemand && in.accept(".")) {
      isOnDemand = in.accept("*");
      name.append(isOnDemand ? "" : "." + in.name().text());
    }
    imports.add(new Import(name.toString(), isStatic, isOnDemand, in.since(start)));
    in.endClause();
  }

  private void openCase(Keyword keyword, Modifiers modifiers) {
    Range at = in.take().at();
    openCase = null;
    if (keyword == Keyword.ALSO) {
      pending = pending.and(modifiers);
      return;
    }
    Behavior behavior =
        switch (keyword) {
          case NORMAL_BEHAVIOR -> Behavior.NORMAL;
          case EXCEPTIONAL_BEHAVIOR -> Behavior.EXCEPTIONAL;
          default -> Behavior.BEHAVIOR;
        };
    startCase(behavior, modifiers, at);
  }

  private List<MethodClause> startCase(Behavior behavior, Modifiers modifiers, Range at) {
    List<MethodClause> body = new ArrayList<>();
    cases.add(new Case(behavior, modifiers.only(MemberParser::isVisibility), at, body));
    pending = pending.and(modifiers.only(k -> !isVisibility(k)));
    openCase = body;
    return body;
  }

  private void addClause(Modifiers modifiers) {
    List<MethodClause> body = openCase;
    if (body == null) {
      body = startCase(Behavior.LIGHTWEIGHT, modifiers, in.peek().at());
    } else {
      pending = pending.and(modifiers.only(k -> !isVisibility(k)));
    }
    body.addAll(clauses.clause());
  }

  private static boolean isVisibility(Keyword keyword) {
    return keyword == Keyword.PUBLIC || keyword == Keyword.PROTECTED || keyword == Keyword.PRIVATE;
  }

  private Member typeClause(Keyword keyword, Modifiers modifiers) {
    Word word = in.take().word();
    if (keyword == Keyword.IN) {
      return new Member.Grouping(word, List.of(), in.list(expressions::primary));
    } else if (keyword == Keyword.MAPS) {
      List<Node> locations = in.list(expressions::primary);
      in.expect("\\into");
      return new Member.Grouping(word, locations, in.list(expressions::primary));
    } else if (keyword == Keyword.REPRESENTS) {
      Node field = expressions.primary();
      boolean suchThat = in.accept("\\such_that");
      if (!suchThat) {
        in.expect(in.at("<") && in.peek(1).is("-") && in.accept("<") ? "-" : "=");
      }
      Range start = in.peek().at();
      List<Node> values =
          suchThat ? List.of(expressions.expression()) : in.list(expressions::expression);
      return new Member.Represents(
          field,
          suchThat,
          values.size() == 1
              ? values.get(0)
              : new Node.Builtin(Intrinsic.LOCSET, values, in.since(start)));
    }
    Node predicate = expressions.expression();
    if (in.accept("for") && !in.accept("\\everything")) {
      throw new CompileError(in.peek().at(), Message.NOT_SUPPORTED, "constraint for some methods");
    }
    return new Member.TypeClause(ClauseKind.valueOf(keyword.name()), modifiers, predicate);
  }

  private Member declaration(Header header) {
    if (in.at("class") || in.at("interface") || in.at("enum")) {
      throw unsupported("model " + in.peek().text());
    }
    List<TypeName.Parameter> typeParameters = types.parameters();
    if (in.peek(1).is("(")) {
      throw unsupported("model constructor");
    }
    Map<Integer, Nullness.Mark> marks = new HashMap<>();
    Modifiers modifiers = header.modifiers().and(ClauseParser.modifiers(in));
    TypeName type = types.type(marks);
    if (in.peek(1).kind() == Token.Kind.WORD && in.peek().keyword() != null) {
      modifiers = modifiers.and(ClauseParser.modifiers(in));
    }
    if (in.peek(1).is("(")) {
      Node.Declarator name = new Node.Declarator(type, in.name(), null);
      cases = new ArrayList<>();
      openCase = null;
      return modelMethod(
          new Header(modifiers, header.cases()), typeParameters, typed(name, modifiers, marks));
    }
    Modifiers all = modifiers;
    List<Member.Typed> variables = in.list(() -> typed(expressions.declarator(type), all, marks));
    in.endClause();
    return new Member.Fields(all, variables);
  }

  /** Skips the declaration, so that its inside raises no more errors. */
  private CompileError unsupported(String what) {
    CompileError error = new CompileError(in.peek().at(), Message.NOT_SUPPORTED, what);
    while (!in.atEnd() && !in.at("{") && !in.at(";")) {
      in.take();
    }
    in.skipBraces();
    cases = new ArrayList<>();
    openCase = null;
    return error;
  }

  private Member modelMethod(
      Header header, List<TypeName.Parameter> typeParameters, Member.Typed result) {
    in.expect("(");
    List<Member.Typed> parameters = new ArrayList<>();
    boolean isVarargs = false;
    while (!in.at(")") && !isVarargs && (parameters.isEmpty() || in.accept(","))) {
      Modifiers modifiers = ClauseParser.modifiers(in);
      Map<Integer, Nullness.Mark> marks = new HashMap<>();
      TypeName type = types.type(marks);
      isVarargs = in.accept("...");
      TypeName whole = isVarargs ? new TypeName.Array(type, type.at()) : type;
      parameters.add(typed(expressions.declarator(whole), modifiers, marks));
    }
    in.expect(")");
    List<TypeName> thrown = in.accept("throws") ? in.list(types::type) : List.of();
    ModelStatement body = null;
    if (in.at("{")) {
      body = in.recoveringBraces(new ModelBodyParser(in, expressions)::block).orElse(null);
    } else {
      in.endClause();
    }
    return new Member.ModelMethod(
        header, typeParameters, result, parameters, isVarargs, thrown, body);
  }

  private static Member.Typed typed(
      Node.Declarator variable, Modifiers modifiers, Map<Integer, Nullness.Mark> byLevel) {
    NullMarks marks = new NullMarks(variable.type());
    marks.declare(modifiers);
    byLevel.forEach(marks::mark);
    return new Member.Typed(variable, marks.toNullness());
  }
}
