package dev.bml.compiler.parse;

import dev.bml.compiler.source.Comments.Comment;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.syntax.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The JML in a file's comments.
 *
 * @param tokens those of all JML comments, in order
 * @param disabled the comments that read as JML but for a space before the at-sign
 */
public record JmlComments(List<Token> tokens, List<Range> disabled) {
  private static final Set<String> KEYS = Set.of("ESC", "OPENJML", "BML");
  private static final Pattern OPENING = Pattern.compile("([+-][\\w+-]*+)?@++");
  private static final Pattern KEY = Pattern.compile("([+-])(\\w*)");
  private static final Pattern SPACED = Pattern.compile("\\s[\\s*]*+([+-][\\w+-]*+)?@++");

  /** What follows the at-sign of a Javadoc tag or a formatter's switch. */
  private static final Pattern TAG =
      Pattern.compile(
          "\\w++:(on|off)\\b|(author|param|return|throws|see|since|version|deprecated|todo)\\b");

  private static final Pattern NAME = Pattern.compile("([a-z]++\\.)*+(\\p{Alpha}\\w*+)");

  public static JmlComments of(SourceFile file, boolean acceptSpaced) {
    Text text = file.text();
    List<Token> tokens = new ArrayList<>();
    List<Range> disabled = new ArrayList<>();
    Token last = null;
    int openBrackets = 0;
    for (Comment comment : file.comments().all()) {
      int end = comment.isBlock() ? comment.to() - 2 : comment.to();
      Matcher opening = OPENING.matcher(text.chars()).region(comment.from() + 2, end);
      boolean isSpaced = !opening.lookingAt();
      if (!opening.usePattern(isSpaced ? SPACED : OPENING).lookingAt()
          || !isSwitchedOn(opening.group(1))) {
        continue;
      }
      if (last != null
          && file.comments().nextCode(last.at().end()) < text.range(end, end).start()) {
        last = null;
        openBrackets = 0;
      }
      List<Token> found = Lexer.tokens(text, opening.end(), end);
      boolean continues = openBrackets > 0 || (last != null && !endsClause(last));
      boolean isJml =
          !found.isEmpty()
              && (continues
                  || (!isOtherUse(text.chars().substring(opening.end(), end))
                      && (!isSpaced || readsAsJml(found))));
      if (isJml) {
        if (isSpaced && !acceptSpaced) {
          disabled.add(text.range(comment.from(), opening.end()));
        } else {
          tokens.addAll(found);
        }
        last = found.get(found.size() - 1);
        openBrackets += found.stream().mapToInt(JmlComments::bracket).sum();
      }
    }
    return new JmlComments(List.copyOf(tokens), List.copyOf(disabled));
  }

  /** Whether an at-sign with this text right behind it is a disabled annotation or a note. */
  private static boolean isOtherUse(String text) {
    Matcher name = NAME.matcher(text);
    if (!name.lookingAt()) {
      return false;
    }
    String word = name.group(2);
    if (Character.isUpperCase(word.charAt(0))) {
      // A clause keyword with a capital is a slip that must not lose the clause.
      Keyword keyword = Keyword.of(word.toLowerCase(Locale.ROOT));
      return keyword == null || keyword.isModifier() || !text.startsWith(" ", name.end());
    }
    return TAG.matcher(text).lookingAt()
        || (Keyword.of(word) == null && !Keyword.isNear(word) && !text.contains(";"));
  }

  /** A comment counts if a key with a plus is ours, or there is none, and no key with a minus. */
  private static boolean isSwitchedOn(@Nullable String keys) {
    if (keys == null) {
      return true;
    }
    boolean asks = false;
    boolean granted = false;
    for (Matcher key = KEY.matcher(keys); key.find(); ) {
      boolean ours = key.group(2).isEmpty() || KEYS.contains(key.group(2));
      if (key.group(1).equals("+")) {
        asks = true;
        granted |= ours;
      } else if (ours) {
        return false;
      }
    }
    return granted || !asks;
  }

  private static int bracket(Token token) {
    return token.is("(") || token.is("{") ? 1 : token.is(")") || token.is("}") ? -1 : 0;
  }

  private static boolean endsClause(Token last) {
    Keyword keyword = last.keyword();
    return Set.of(";", "}", "{|", "|}").contains(last.text())
        || keyword == Keyword.UNREACHABLE
        || (keyword != null && (keyword.isModifier() || keyword.group() == Keyword.Group.CASE));
  }

  /** Tells JML from prose such as {@code @ in the morning}. */
  private static boolean readsAsJml(List<Token> tokens) {
    Token first = tokens.get(0);
    if (first.is("{|")
        || first.is("|}")
        || first.is("}")
        || first.kind() == Token.Kind.BACKSLASH_WORD) {
      return true;
    }
    boolean hasSymbol = tokens.stream().anyMatch(t -> t.kind() != Token.Kind.WORD && !t.is("."));
    Keyword keyword = first.keyword();
    if (keyword == null || keyword == Keyword.UNSUPPORTED) {
      return tokens.get(tokens.size() - 1).is(";");
    }
    return hasSymbol || tokens.size() <= 2 || tokens.stream().allMatch(t -> t.keyword() != null);
  }
}
