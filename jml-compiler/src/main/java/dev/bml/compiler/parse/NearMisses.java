package dev.bml.compiler.parse;

import dev.bml.compiler.diag.Log;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.source.Text.Slice;
import dev.bml.compiler.syntax.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns of clauses in comments that are not read, because they only nearly open as JML. */
record NearMisses(Resemblance resemblance, Log log) {
  /** The at-sign, and its full-width and small forms. */
  private static final String AT = "@\uFF20\uFE6B";

  private static final String KEYS = String.join("|", Marker.KEYS);

  /** Anything but words and quotes, then perhaps one of our keys, then the at-sign. */
  private static final Pattern OPENING =
      Pattern.compile(
          "([^\\p{L}\\p{N}{\"'`%s]*+)((?i:%s)[\\w+-]*+\\s*+)?([%s]++)".formatted(AT, KEYS, AT));

  private static final Pattern LOWER_CASE_KEY =
      Pattern.compile("[\\s*]*+\\+(?=\\w*[a-z])(?i:%s)@".formatted(KEYS));

  private static final Pattern LATER_LINE = Pattern.compile("[\\r\\n][\\h*]*+([" + AT + "]++)");
  private static final Pattern INNER_MARKER = Pattern.compile("/[/*](?:\\+\\w++)?(@++)");
  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final Pattern OLD_TAG = Pattern.compile("(?i)<(?:jml|esc)>");

  /** Checks a comment that is not read, which is given without its delimiters. */
  void check(Text text, Slice inside, boolean isBlock) {
    Marker marker = Marker.of(text, inside).orElse(null);
    if (marker != null) {
      checkMarkersIn(text, marker.body());
    }
    boolean isOff = marker != null && !marker.isOn();
    if (isOff && !LOWER_CASE_KEY.matcher(text.chars(inside)).lookingAt()) {
      return;
    }
    if (!checkOpening(text, inside, isBlock) && isBlock) {
      checkBlock(text, inside);
    }
  }

  /** Checks the rest of a comment whose start is a remark, or is switched off. */
  void checkMarkersIn(Text text, Slice remark) {
    for (Matcher marker = matcher(INNER_MARKER, text, remark); marker.find(); ) {
      if (isClause(text, new Slice(marker.end(), remark.to()), false)) {
        warn(
            text,
            new Slice(marker.start(), marker.end()),
            "it stands behind text that is not read",
            "move it to a line of its own");
        return;
      }
    }
  }

  private boolean checkOpening(Text text, Slice inside, boolean isBlock) {
    Matcher opening = matcher(OPENING, text, inside);
    if (!opening.lookingAt()) {
      return false;
    }
    String front = opening.group(1);
    Slice body = new Slice(opening.end(), inside.to());
    Slice at = new Slice(inside.from() - 2, opening.end());
    // A second pair of slashes, or a minus, is how JML is disabled on purpose.
    if (front.contains("//") || front.contains("/*") || front.endsWith("-")) {
      return false;
    } else if (isCapitalised(text, body)) {
      warn(text, at, "its keyword has a capital", "write the keyword in lower case");
      return true;
    } else if (!isClause(text, body, isBlock || front.startsWith("/"))) {
      return false;
    }
    String written = (isBlock ? "/*" : "//") + opening.group();
    String wanted = (isBlock ? "/*" : "//") + (opening.group(2) == null ? "@" : "+ESC@");
    warn(text, at, "it opens with " + shown(written), "open it with " + wanted);
    return true;
  }

  private void checkBlock(Text text, Slice inside) {
    String because = "its comment does not open as JML";
    String fix = "put it in a comment that opens with /*@";
    for (Pattern start : List.of(LATER_LINE, OLD_TAG)) {
      for (Matcher found = matcher(start, text, inside); found.find(); ) {
        if (isClause(text, new Slice(found.end(), inside.to()), true)) {
          warn(text, new Slice(found.start(found.groupCount()), found.end()), because, fix);
          return;
        }
      }
    }
    if (text.chars().charAt(inside.to() - 1) == '@'
        && resemblance.isClause(firstClause(text, inside))) {
      warn(text, new Slice(inside.from() - 2, inside.from()), because, "open it with /*@");
    }
  }

  private boolean isClause(Text text, Slice body, boolean hasTags) {
    List<Token> tokens = firstClause(text, body);
    if (tokens.isEmpty()) {
      return false;
    } else if (hasTags && isTag(text, body)) {
      // Some projects write @requires and @ensures as Javadoc tags, in prose or without semicolon.
      boolean hasJmlWord = tokens.stream().anyMatch(t -> t.kind() == Token.Kind.BACKSLASH_WORD);
      return (hasJmlWord || Resemblance.endsInSemicolon(tokens)) && resemblance.isClause(tokens);
    }
    List<Token> firstLine = new ArrayList<>(tokens.subList(0, 1));
    tokens.stream().skip(1).takeWhile(t -> !t.startsLine()).forEach(firstLine::add);
    return resemblance.isClause(tokens)
        || (tokens.get(0).keyword() != null && resemblance.readsAsJml(firstLine));
  }

  /** Whether the at-sign in front of the text has a space before it and a word right behind it. */
  private static boolean isTag(Text text, Slice body) {
    return text.chars().startsWith("@", body.from() - 1)
        && " \t\r\n".indexOf(text.chars().charAt(body.from() - 2)) >= 0
        && Character.isLetter(text.chars().charAt(body.from()))
        && text.chars().charAt(body.to() - 1) != '@';
  }

  /** Such as {@code Ensures(x > 0);}, but not the annotation {@code Ensures("x > 0")}. */
  private boolean isCapitalised(Text text, Slice body) {
    List<Token> tokens = new ArrayList<>(firstClause(text, body));
    if (tokens.size() < 2 || !Character.isUpperCase(tokens.get(0).text().charAt(0))) {
      return false;
    }
    Token word = Token.implied(tokens.get(0).text().toLowerCase(Locale.ROOT), tokens.get(0).at());
    tokens.set(0, word);
    Keyword keyword = word.keyword();
    // Model Foo foo; is a field with an annotation.
    boolean mayBeField = keyword == Keyword.MODEL || keyword == Keyword.GHOST;
    boolean hasArguments = tokens.get(1).is("(") && !Resemblance.endsInSemicolon(tokens);
    return keyword != null
        && !mayBeField
        && !hasArguments
        && tokens.stream().anyMatch(t -> t.kind() == Token.Kind.SYMBOL)
        && resemblance.isClause(tokens);
  }

  /** The tokens up to the first semicolon outside brackets, without a margin of stars. */
  private static List<Token> firstClause(Text text, Slice body) {
    Matcher tag = matcher(WORD, text, body);
    if (tag.lookingAt() && Keyword.of(tag.group().toLowerCase(Locale.ROOT)) == null) {
      return List.of(); // Most comments end here, at a Javadoc tag or an annotation.
    }
    List<Token> tokens = new ArrayList<>();
    int open = 0;
    boolean startsLine = false;
    for (Token token : Lexer.tokens(text, body.from(), body.to())) {
      if (token.is("*") && token.startsLine()) {
        startsLine = true;
        continue;
      }
      startsLine |= token.startsLine();
      tokens.add(new Token(token.kind(), token.text(), token.at(), token.literal(), startsLine));
      startsLine = false;
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (open <= 0 && token.is(";")) {
        break;
      }
    }
    return tokens;
  }

  /** On one line, and with a number for each character that cannot be told by its look. */
  private static String shown(String opening) {
    StringBuilder shown = new StringBuilder();
    opening
        .replaceAll("\\s+", " ")
        .codePoints()
        .forEach(c -> shown.append(c < 0x7F ? Character.toString(c) : "<U+%04X>".formatted(c)));
    return shown.toString();
  }

  private static Matcher matcher(Pattern pattern, Text text, Slice slice) {
    return pattern.matcher(text.chars()).region(slice.from(), slice.to());
  }

  private void warn(Text text, Slice at, String because, String fix) {
    log.report(resemblance.file(), text.range(at), Message.NEARLY_JML, because, fix);
  }
}
