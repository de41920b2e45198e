package dev.bml.compiler.parse;

import dev.bml.attributes.Diagnostic;
import dev.bml.attributes.Span;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.syntax.Keyword;
import java.util.ArrayList;
import java.util.List;

/** Tells JML from prose where a comment's opening leaves doubt, mostly by trying to parse it. */
record Resemblance(SourceFile file) {
  /** Shorter words, such as {@code get}, are one letter from a keyword by chance. */
  private static final int SHORTEST_MISSPELLING = 5;

  /** Whether what follows an at-sign is meant as JML, if faulty, unlike {@code in the morning}. */
  boolean readsAsJml(List<Token> tokens) {
    if (tokens.isEmpty()) {
      return false;
    }
    Token first = tokens.get(0);
    if (isCaseBracket(first) || first.is("}") || first.kind() == Token.Kind.BACKSLASH_WORD) {
      return true;
    } else if (!isSupported(first)) {
      return endsInSemicolon(tokens) || isClause(tokens);
    }
    return tokens.stream().anyMatch(t -> t.kind() != Token.Kind.WORD && !t.is("."))
        || tokens.size() <= 2
        || tokens.stream().allMatch(t -> t.keyword() != null)
        || isPrefix(tokens);
  }

  /** A stricter test, for text without a proper marker: it parses, and is more than words. */
  boolean isClause(List<Token> tokens) {
    if (tokens.isEmpty()) {
      return false;
    }
    Token first = tokens.get(0);
    boolean hasSymbol =
        tokens.stream().anyMatch(t -> t.kind() != Token.Kind.WORD && !t.is(".") && !t.is(","));
    if (isSupported(first) || isCaseBracket(first)) {
      return (hasSymbol || isJmlModifiers(tokens)) && isPrefix(tokens);
    }
    // A bracket right behind the word makes it a call, in Java that is commented out.
    if (!hasSymbol || tokens.size() < 3 || tokens.get(1).at().start() == first.at().end()) {
      return false;
    }
    List<Token> mended = new ArrayList<>(tokens);
    mended.set(0, Token.implied("requires", first.at()));
    return (first.keyword() != null || isMisspelt(first)) && isPrefix(mended);
  }

  /** Whether the tokens are JML as far as they go. */
  boolean isPrefix(List<Token> tokens) {
    return parses(tokens, true);
  }

  /** Whether the tokens are JML that lacks nothing but perhaps the last semicolon. */
  boolean isWhole(List<Token> tokens) {
    return parses(tokens, false);
  }

  static boolean endsInSemicolon(List<Token> tokens) {
    return !tokens.isEmpty() && tokens.get(tokens.size() - 1).is(";");
  }

  private boolean parses(List<Token> all, boolean mayStopShort) {
    // The other bracket of a nested case may stand in any other comment.
    List<Token> tokens = all.stream().filter(t -> !isCaseBracket(t)).toList();
    if (tokens.isEmpty()) {
      return true;
    }
    int last = tokens.get(tokens.size() - 1).at().end();
    Span end = file.span(new Range(last, last));
    Log asMembers = new Log();
    MemberParser.parse(tokens, file, asMembers);
    if (!asMembers.hasErrors() || (mayStopShort && failsOnlyAt(end, asMembers))) {
      return true;
    }
    Log asStatements = new Log();
    StatementParser.parse(tokens, file, asStatements);
    return !asStatements.hasErrors() || (mayStopShort && failsOnlyAt(end, asStatements));
  }

  private static boolean failsOnlyAt(Span end, Log log) {
    return log.sorted().stream()
        .filter(d -> d.severity() == Diagnostic.Severity.ERROR)
        .allMatch(d -> d.line() == end.line() && d.column() == end.column());
  }

  private static boolean isJmlModifiers(List<Token> tokens) {
    return tokens.stream().allMatch(t -> t.keyword() != null)
        && !LastClause.NONE.plus(tokens).isUnfinished()
        && tokens.stream()
            .map(Token::keyword)
            .anyMatch(k -> k != null && k.group() != Keyword.Group.JAVA_MODIFIER);
  }

  private static boolean isMisspelt(Token word) {
    return word.kind() == Token.Kind.WORD
        && word.text().length() >= SHORTEST_MISSPELLING
        && Character.isLowerCase(word.text().charAt(0))
        && Keyword.isNear(word.text());
  }

  private static boolean isSupported(Token token) {
    return token.keyword() != null && token.keyword() != Keyword.UNSUPPORTED;
  }

  private static boolean isCaseBracket(Token token) {
    return token.is("{|") || token.is("|}");
  }
}
