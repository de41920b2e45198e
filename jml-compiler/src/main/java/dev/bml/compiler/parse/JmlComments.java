package dev.bml.compiler.parse;

import dev.bml.compiler.source.Comments.Comment;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.SourceFile;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.syntax.Keyword;
import java.util.ArrayList;
import java.util.List;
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

  /** What follows the at-sign of a disabled Java annotation, a Javadoc tag or a tool's switch. */
  private static final Pattern OTHER_USE =
      Pattern.compile(
          "([a-z]++\\.)*+[A-Z]|\\w++:(on|off)\\b"
              + "|(author|param|return|throws|see|since|version|deprecated|todo|link)\\b");

  public static JmlComments of(SourceFile file, boolean acceptSpaced) {
    Text text = file.text();
    List<Token> tokens = new ArrayList<>();
    List<Range> disabled = new ArrayList<>();
    List<Token> previous = List.of();
    int previousEnd = 0;
    for (Comment comment : file.comments().all()) {
      int end = comment.isBlock() ? comment.to() - 2 : comment.to();
      Matcher plain = OPENING.matcher(text.chars()).region(comment.from() + 2, end);
      Matcher opening =
          plain.lookingAt() ? plain : SPACED.matcher(text.chars()).region(comment.from() + 2, end);
      if (!opening.lookingAt() || !isSwitchedOn(opening.group(1))) {
        continue;
      }
      Range range = text.range(comment.from(), comment.to());
      boolean continues =
          isUnfinished(previous) && file.comments().nextCode(previousEnd) >= range.end();
      if (!continues && OTHER_USE.matcher(text.chars()).region(opening.end(), end).lookingAt()) {
        continue;
      }
      List<Token> found = Lexer.tokens(text, opening.end(), end);
      boolean isSpaced = opening != plain;
      if (found.isEmpty() || (isSpaced && !continues && !readsAsJml(found))) {
        continue;
      }
      if (isSpaced && !acceptSpaced) {
        disabled.add(text.range(comment.from(), opening.end()));
      } else {
        tokens.addAll(found);
      }
      previous = found;
      previousEnd = range.end();
    }
    return new JmlComments(List.copyOf(tokens), List.copyOf(disabled));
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

  /** Whether the next comment must go on with the clause that these tokens leave open. */
  private static boolean isUnfinished(List<Token> tokens) {
    if (tokens.isEmpty()) {
      return false;
    }
    Token last = tokens.get(tokens.size() - 1);
    if (last.is(";")) {
      return tokens.stream().filter(t -> t.is("(") || t.is("{")).count()
          > tokens.stream().filter(t -> t.is(")") || t.is("}")).count();
    }
    Keyword keyword = last.keyword();
    return !last.is("}") && !last.is("|}") && (keyword == null || !keyword.isModifier());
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
    if (keyword == null) {
      return tokens.get(tokens.size() - 1).is(";");
    } else if (keyword == Keyword.UNSUPPORTED) {
      return tokens.get(tokens.size() - 1).is(";");
    }
    return hasSymbol || tokens.size() <= 2 || tokens.stream().allMatch(t -> t.keyword() != null);
  }
}
