package dev.bml.compiler.parse;

import dev.bml.compiler.parse.CommentLexer.Lexed;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.source.Text.Slice;
import dev.bml.compiler.syntax.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the rest of a line of JML that a formatter has wrapped, in the comments below it:
 *
 * <pre>
 * // &#64; requires low &lt;= high
 * // &amp;&amp; high &lt;= 1000;
 * </pre>
 *
 * A remark or a disabled clause can stand there too, so each line in doubt is noted.
 */
final class WrappedLines {
  /** No sentence starts with one of these. */
  private static final Pattern OPERATOR =
      Pattern.compile("\\s*(&&|\\|\\||==>|<==>?|<=!=>|[=!<>]=)\\s.*");

  private static final Pattern INNER_MARKER = Pattern.compile("/[/*]([+-][\\w+-]*+)?@");

  private final Text text;
  private final CommentLexer lexer;
  private final Resemblance resemblance;
  private final LineWidth width;

  /**
   * A line of JML made whole.
   *
   * @param lines how many of the comments below belong to it
   * @param guessed those of them that may be remarks after all
   * @param left the others that may be JML after all
   */
  record Joined(Lexed lexed, int lines, List<Slice> guessed, List<Slice> left) {}

  /** What a comment is to the JML above it. */
  private enum Verdict {
    JML,
    LIKELY_JML,
    LIKELY_REMARK,
    REMARK
  }

  WrappedLines(SourceFile file, CommentLexer lexer) {
    this.text = file.text();
    this.lexer = lexer;
    this.resemblance = lexer.resemblance();
    this.width = new LineWidth(file);
  }

  Joined join(Slice first, List<Slice> below, LastClause before) {
    List<Slice> taken = new ArrayList<>(List.of(first));
    List<Slice> guessed = new ArrayList<>();
    List<Slice> left = new ArrayList<>();
    Lexed lexed = lexer.lex(text, taken, before);
    for (int i = 0; i < below.size(); i++) {
      List<Slice> rest = below.subList(i, below.size());
      if (lexed.endsInRemark()) {
        // What is wrapped here is the remark.
        left.addAll(markersAndClauses(rest));
        break;
      }
      Verdict verdict = judge(taken, lexed, rest, before);
      if (verdict == Verdict.LIKELY_REMARK) {
        left.add(below.get(i));
      }
      if (verdict == Verdict.LIKELY_REMARK || verdict == Verdict.REMARK) {
        break;
      } else if (verdict == Verdict.LIKELY_JML) {
        guessed.add(below.get(i));
      }
      taken.add(below.get(i));
      lexed = lexer.lex(text, taken, before);
    }
    int lines = taken.size() - 1;
    // A short line between two lines of one clause may be a part that its author has disabled.
    if (lines > 0
        && before.plus(lexed.tokens()).isUnfinished()
        && !width.isFull(first, below.get(0))) {
      guessed.add(below.get(0));
    }
    return new Joined(lexed, lines, guessed, left);
  }

  /** Whether the comments below seem to be the rest of an unfinished clause. */
  boolean goesOn(Slice first, List<Slice> below, LastClause before) {
    Joined joined = join(first, below, before);
    return joined.lines() > 0 && !joined.guessed().contains(below.get(0));
  }

  private Verdict judge(List<Slice> taken, Lexed lexed, List<Slice> rest, LastClause before) {
    Slice above = taken.get(taken.size() - 1);
    Slice line = rest.get(0);
    List<Slice> longer = new ArrayList<>(taken);
    longer.add(line);
    List<Token> tokens = lexer.lex(text, longer, before).tokens();
    if (tokens.equals(lexed.tokens())) {
      return Verdict.JML; // It adds a remark, or a marker whose clause is on the next line.
    }
    LastClause last = before.plus(lexed.tokens());
    boolean isFull = width.isFull(above, line);
    boolean fits = resemblance.isPrefix(before.followedBy(tokens));
    if (last.isUnfinished() || text.chars(above).stripTrailing().endsWith("@")) {
      // A clause with a slip in it is read too, so that the slip is reported.
      boolean isFaultyRest =
          OPERATOR.matcher(text.chars(line)).matches()
              || (rest.stream().anyMatch(this::endsClause)
                  && (isFull || !resemblance.isWhole(last.followedBy(List.of()))));
      return fits || isFaultyRest ? Verdict.JML : Verdict.LIKELY_REMARK;
    } else if (startsClause(rest)) {
      // A word such as public says nothing without a clause behind it.
      boolean needsClause = lexed.tokens().stream().allMatch(WrappedLines::isJavaModifier);
      return isFull || needsClause ? Verdict.LIKELY_JML : Verdict.LIKELY_REMARK;
    } else if (last.mayGoOn() && rest.stream().anyMatch(this::endsClause)) {
      return !fits ? Verdict.LIKELY_REMARK : isFull ? Verdict.JML : Verdict.LIKELY_JML;
    } else if (last.mayGoOn() && fits && isFull) {
      return Verdict.LIKELY_JML;
    }
    return isFull && rest.stream().anyMatch(this::endsClause) && hasKeywordFirst(line)
        ? Verdict.LIKELY_REMARK
        : Verdict.REMARK;
  }

  private boolean startsClause(List<Slice> lines) {
    // A long name can push all the symbols of a clause to a later line.
    for (int count = 1; count <= Math.min(3, lines.size()); count++) {
      if (resemblance.isClause(tokensOf(lines.subList(0, count)))) {
        return true;
      }
    }
    return false;
  }

  private List<Slice> markersAndClauses(List<Slice> lines) {
    return lines.stream()
        .filter(
            line ->
                INNER_MARKER.matcher(text.chars(line)).find()
                    || (endsClause(line) && startsClause(List.of(line))))
        .toList();
  }

  private static boolean isJavaModifier(Token token) {
    Keyword keyword = token.keyword();
    return keyword != null && keyword.group() == Keyword.Group.JAVA_MODIFIER;
  }

  private boolean hasKeywordFirst(Slice line) {
    return tokensOf(List.of(line)).stream().limit(1).anyMatch(token -> token.keyword() != null);
  }

  private boolean endsClause(Slice line) {
    List<Token> tokens = tokensOf(List.of(line));
    // The second test is for a line that starts inside a string.
    return Resemblance.endsInSemicolon(tokens)
        || (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is("}"))
        || text.chars(line).stripTrailing().endsWith(";");
  }

  private List<Token> tokensOf(List<Slice> lines) {
    return lexer.lex(text, lines, LastClause.NONE).tokens();
  }
}
