package dev.bml.compiler.parse;

import dev.bml.compiler.parse.CommentLexer.Lexed;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.source.Text.Slice;
import dev.bml.compiler.syntax.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a block comment as Eclipse's formatter leaves it. Each line starts with a star, which is
 * never a multiplication, and a line without an at-sign is the rest of the line above.
 */
record StarredBlock(Text text, CommentLexer lexer) {
  private static final Pattern LINE = Pattern.compile("(?:\\r\\n?|\\n)[ \\t]*+(\\*)?([^\\r\\n]*+)");
  private static final Pattern CODE = Pattern.compile(";|&&|\\|\\||==>|\\\\[a-z]{3}");

  boolean hasStarMargin(Slice inside, Marker marker) {
    if (text.chars(new Slice(inside.from(), marker.body().from())).contains("*")) {
      return true;
    }
    // A star that stands further right than the at-sign is the author's multiplication.
    int atSign = LineWidth.column(text.chars(), marker.body().from() - 1);
    boolean found = false;
    for (Matcher line = linesOf(marker.body()); line.find(); ) {
      if (line.group(1) != null && LineWidth.column(text.chars(), line.start(1)) < atSign) {
        found = true;
      } else if (!line.group().isBlank()) {
        return false;
      }
    }
    return found;
  }

  Lexed lex(Slice body, LastClause before) {
    List<Slice> lines = withoutMargins(body);
    List<Slice> pieces = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      Slice line = lines.get(i);
      if (i + 1 < lines.size() && !goesOn(lines.subList(start, i + 1), lines.get(i + 1))) {
        pieces.add(new Slice(line.from(), line.to() + 1)); // With the line's end.
        start = i + 1;
      } else {
        pieces.add(line);
      }
    }
    return lexer.lex(text, pieces, before);
  }

  /** The formatter joins lines that have no at-sign, and then a remark swallows the next one. */
  static boolean mayHoldJml(String remark) {
    String stripped = remark.strip();
    Keyword last = Keyword.of(stripped.substring(stripped.lastIndexOf(' ') + 1));
    return CODE.matcher(remark).find()
        || (last != null
            && (last.group() == Keyword.Group.MODIFIER || last.group() == Keyword.Group.CASE));
  }

  private boolean goesOn(List<Slice> above, Slice line) {
    String chars = text.chars(line).strip();
    if (chars.isEmpty() || chars.startsWith("@")) {
      return false;
    }
    return above.stream().noneMatch(piece -> text.chars(piece).contains("//"))
        || !lexer.lex(text, above, LastClause.NONE).endsInRemark()
        || !lexer.resemblance().isClause(lexer.lex(text, line, LastClause.NONE).tokens());
  }

  private List<Slice> withoutMargins(Slice body) {
    List<Slice> lines = new ArrayList<>();
    int firstEnd = body.to();
    for (Matcher line = linesOf(body); line.find(); ) {
      firstEnd = Math.min(firstEnd, line.start());
      // The space behind the star is margin too, which matters inside a string.
      int from = line.start(2) + (line.group(2).startsWith(" ") ? 1 : 0);
      lines.add(new Slice(from, line.end()));
    }
    lines.add(0, new Slice(body.from(), firstEnd));
    return lines;
  }

  private Matcher linesOf(Slice body) {
    return LINE.matcher(text.chars()).region(body.from(), body.to());
  }
}
