package dev.bml.compiler.outline;

import dev.bml.compiler.parse.Token;
import dev.bml.compiler.source.Comments;
import dev.bml.compiler.syntax.Keyword;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;

/** The JML tokens of a file that no declaration has taken yet. */
final class Unclaimed {
  private final TreeMap<Integer, Token> tokens = new TreeMap<>();

  Unclaimed(List<Token> all) {
    all.forEach(token -> tokens.put(token.at().start(), token));
  }

  List<Token> take(int from, int to) {
    Collection<Token> between = tokens.subMap(from, Math.max(from, to)).values();
    List<Token> taken = List.copyOf(between);
    between.clear();
    return taken;
  }

  /** Where the run of modifiers starts that has only blanks between it and this offset. */
  int startOfModifiers(int offset, Comments comments) {
    int start = offset;
    for (Token token : tokens.headMap(offset, false).descendingMap().values()) {
      Keyword keyword = token.keyword();
      if (keyword == null
          || !keyword.isModifier()
          || comments.nextCode(token.at().end()) < offset) {
        break;
      }
      start = token.at().start();
    }
    return start;
  }

  /** The offset of the first token, or -1 if none is left. */
  int first() {
    return tokens.isEmpty() ? -1 : tokens.firstKey();
  }
}
