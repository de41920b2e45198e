package dev.bml.compiler.parse;

import dev.bml.compiler.syntax.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The clause at the end of the JML read so far, which the next comment may go on with. */
final class LastClause {
  static final LastClause NONE = new LastClause();

  private static final Set<String> BINDERS =
      Set.of("\\forall", "\\exists", "\\sum", "\\product", "\\num_of", "\\min", "\\max", "\\let");

  private final List<Token> tokens = new ArrayList<>();
  private int openBrackets;
  private boolean hasBareBinder;
  private boolean isDeclaration;

  /** Whether there is more than modifiers and words such as {@code also}, which need no end. */
  private boolean needsEnd;

  private LastClause() {}

  LastClause plus(List<Token> more) {
    LastClause last = new LastClause();
    tokens.forEach(last::add);
    for (Token token : more) {
      if (last.endsBefore(token)) {
        last = new LastClause();
      }
      last.add(token);
    }
    return last;
  }

  /** The clause's tokens, and those given. */
  List<Token> followedBy(List<Token> more) {
    List<Token> all = new ArrayList<>(tokens);
    all.addAll(more);
    return all;
  }

  boolean isUnfinished() {
    return openBrackets > 0 || ((needsEnd || isDeclaration) && !isClosed());
  }

  /** In {@code \forall int i; p(i);} the last semicolon may end the clause or only the range. */
  boolean mayGoOn() {
    return hasBareBinder && !isUnfinished();
  }

  private void add(Token token) {
    Keyword keyword = token.keyword();
    hasBareBinder |= openBrackets == 0 && BINDERS.contains(token.text());
    isDeclaration |= !needsEnd && (keyword == Keyword.GHOST || keyword == Keyword.MODEL);
    needsEnd |= !standsAlone(token);
    openBrackets += token.is("(") || token.is("{") ? 1 : token.is(")") || token.is("}") ? -1 : 0;
    tokens.add(token);
  }

  private boolean isClosed() {
    Token last = tokens.get(tokens.size() - 1);
    return last.is(";")
        || last.is("{|")
        || last.is("|}")
        || (last.is("}") && (isDeclaration || openBrackets < 0));
  }

  private boolean endsBefore(Token next) {
    if (!needsEnd || openBrackets > 0) {
      return false;
    } else if (isClosed()) {
      return !hasBareBinder || next.keyword() != null;
    }
    // The semicolon may be missing at the end of a line.
    Token last = tokens.get(tokens.size() - 1);
    boolean endsOperand = last.kind() != Token.Kind.SYMBOL || last.is(")") || last.is("]");
    return next.startsLine() && next.keyword() != null && endsOperand && last.keyword() == null;
  }

  private static boolean standsAlone(Token token) {
    Keyword keyword = token.keyword();
    return keyword == Keyword.UNREACHABLE
        || (keyword != null && (keyword.isModifier() || keyword.group() == Keyword.Group.CASE));
  }
}
