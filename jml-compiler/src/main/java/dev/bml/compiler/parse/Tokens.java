package dev.bml.compiler.parse;

import dev.bml.compiler.diag.CompileError;
import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.diag.Spelling;
import dev.bml.compiler.parse.Token.Kind;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A cursor over tokens, with the error handling that all the parsers share. */
final class Tokens {
  /** How deep constructs may nest. An operator of a chain is one level, a parenthesis four. */
  static final int MAX_DEPTH = 400;

  private final List<Token> tokens;
  private final Token end;
  private final SourceFile file;
  private final Log log;
  private int next;
  private int depth;

  Tokens(List<Token> tokens, SourceFile file, Log log) {
    this.tokens = tokens;
    this.file = file;
    this.log = log;
    int last = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).at().end();
    this.end = new Token(Kind.END, "", new Range(last, last + 1), null, true);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    int index = next + ahead;
    return 0 <= index && index < tokens.size() ? tokens.get(index) : end;
  }

  Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size());
    return token;
  }

  boolean atEnd() {
    return next >= tokens.size();
  }

  boolean at(String text) {
    return peek().is(text);
  }

  boolean accept(String text) {
    boolean found = at(text);
    if (found) {
      next++;
    }
    return found;
  }

  Token expect(String text) {
    if (!at(text)) {
      throw expected("'" + text + "'");
    }
    return take();
  }

  Word name() {
    if (peek().kind() != Kind.WORD) {
      throw expected("a name");
    }
    return take().word();
  }

  /** From an earlier place to the last token taken. */
  Range since(Range start) {
    return next == 0 ? start : start.to(tokens.get(next - 1).at());
  }

  /** One or more of something, with commas between. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return items;
  }

  CompileError expected(String what) {
    Token found = peek();
    if (found.kind() == Kind.BAD) {
      return new CompileError(found.at(), Message.AS_LEXED, found.text());
    }
    String shown = atEnd() ? "the end of the comment" : "'" + found.text() + "'";
    return new CompileError(found.at(), Message.EXPECTED, what, shown);
  }

  /** The error for a word that opens nothing that may stand here. */
  CompileError unexpectedWord(String where) {
    Token word = peek();
    if (word.kind() != Kind.WORD) {
      return expected("a JML keyword");
    } else if (word.keyword() == Keyword.UNSUPPORTED) {
      return new CompileError(word.at(), Message.NOT_SUPPORTED, word.text());
    } else if (word.keyword() != null) {
      return new CompileError(word.at(), Message.MISPLACED, word.text(), where);
    }
    String hint = Spelling.hint(word.text(), Keyword.supported());
    return new CompileError(word.at(), Message.UNKNOWN_KEYWORD, word.text(), hint);
  }

  /** Takes the semicolon that ends a clause; at a line's end it may be missing, as in OpenJML. */
  void endClause() {
    if (accept(";")) {
      return;
    }
    if (!atEnd() && !(peek().startsLine() && (peek().keyword() != null || at("|}") || at("{|")))) {
      throw expected("';'");
    }
    int after = tokens.get(next - 1).at().end();
    report(new Range(after, after + 1), Message.MISSING_SEMICOLON);
  }

  void report(Range at, Message message, Object... arguments) {
    log.report(file, at, message, arguments);
  }

  /** Goes one level down; the caller hands the result to {@link #leave}. */
  int enter() {
    if (depth >= MAX_DEPTH) {
      throw new CompileError(peek().at(), Message.TOO_DEEP, MAX_DEPTH);
    }
    return depth++;
  }

  void leave(int level) {
    depth = level;
  }

  /** Parses one clause; after an error, skips to the keyword that starts the next. */
  void recovering(Runnable clause) {
    int start = next;
    int level = depth;
    try {
      clause.run();
    } catch (CompileError e) {
      log.report(file, e);
      depth = level;
      next = Math.min(Math.max(next, start + 1), tokens.size());
      while (!atEnd() && !atClauseStart()) {
        next++;
      }
    }
  }

  /** Parses what stands in the braces that come next; after an error, goes on behind them. */
  <T> Optional<T> recoveringBraces(Supplier<T> block) {
    int start = next;
    int level = depth;
    try {
      return Optional.of(block.get());
    } catch (CompileError e) {
      log.report(file, e);
      depth = level;
      next = start;
      skipBraces();
      return Optional.empty();
    }
  }

  void skipBraces() {
    for (int open = take().is("{") ? 1 : 0; open > 0 && !atEnd(); take()) {
      open += at("{") ? 1 : at("}") ? -1 : 0;
    }
  }

  private boolean atClauseStart() {
    boolean followsClause = peek(-1).is(";");
    Keyword keyword = peek().keyword();
    if (at("{|") || (keyword != null && !keyword.isWeak())) {
      return followsClause || peek().startsLine();
    }
    boolean looksLikeOne = keyword != null || Keyword.isNear(peek().text());
    return at("|}") || (followsClause && peek().startsLine() && looksLikeOne);
  }
}
