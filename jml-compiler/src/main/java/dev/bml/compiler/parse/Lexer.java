package dev.bml.compiler.parse;

import static dev.bml.compiler.source.SourceFile.UNDECODABLE;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.compiler.diag.Message;
import dev.bml.compiler.parse.Token.Kind;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.source.Text;
import dev.bml.compiler.source.Text.Slice;
import dev.bml.compiler.syntax.Keyword;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits the inside of one comment or annotation into tokens. */
public final class Lexer {
  /** Longest first. Each {@code >} stands alone, since it may close type arguments. */
  private static final List<String> SYMBOLS =
      List.of(
          ("<=!=> <==> ==> <== <:= <<= ... {| |} <: <= << == != && || ++ -- += -= *= /= %= &= |= ^="
                  + " -> :: .. ( ) [ ] { } ; , . ? : = < > ! ~ + - * / % & | ^")
              .split(" "));

  private static final Pattern NUMBER =
      Pattern.compile(
          "0[xX][\\p{XDigit}_]*+(\\.[\\p{XDigit}_]*+)?[pP][+-]?\\d++\\w*+|0[xXbB]\\w*+"
              + "|(\\d[\\d_]*+(\\.(?!\\.)[\\d_]*+)?|\\.\\d[\\d_]*+)([eE][+-]?[\\d_]++)?\\w*+");

  private final Text text;
  private final String chars;
  private final Context context;
  private final List<Token> tokens = new ArrayList<>();
  private int next;
  private int end;
  private boolean startsLine = true;

  /** What the reader of comments knows, and the text alone does not tell. */
  interface Context {
    /** The index at which JML goes on in this comment; empty if it is a remark. */
    OptionalInt enter(Slice inside, boolean isBlock, List<Token> before);

    /** Whether a clause of an earlier comment goes on at this index. */
    default boolean isInsideClause(int index) {
      return false;
    }
  }

  private Lexer(Text text, int from, int to, Context context) {
    this.context = context;
    this.text = text;
    this.chars = text.chars();
    this.next = from;
    this.end = to;
  }

  /** The tokens between two indexes of the text. What cannot be read becomes a bad token. */
  public static List<Token> tokens(Text text, int from, int to) {
    return tokens(text, new Slice(from, to), (inside, isBlock, before) -> OptionalInt.empty());
  }

  static List<Token> tokens(Text text, Slice slice, Context context) {
    Lexer lexer = new Lexer(text, slice.from(), slice.to(), context);
    lexer.run();
    return lexer.tokens;
  }

  private void run() {
    while (next < end) {
      step();
    }
  }

  private void step() {
    char c = chars.charAt(next);
    if (c == '\n' || c == '\r') {
      startsLine = true;
      next++;
    } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || isMarginStar(c)) {
      next++;
    } else if (c == '@') {
      atSign();
    } else if (startsWith("//", next)) {
      enter(new Slice(next + 2, endOfLine()), false);
    } else if (startsWith("/*", next)) {
      blockComment();
    } else if (startsWith("(*", next) && indexOf("*)", next + 2) >= 0) {
      emit(Kind.INFORMAL, indexOf("*)", next + 2) + 2, null);
    } else if (c == '"' || c == '\'') {
      quoted(c);
    } else if (Character.isJavaIdentifierStart(chars.codePointAt(next))) {
      emit(Kind.WORD, endOfWord(next), null);
    } else if (c == '\\' && endOfWord(next + 1) > next + 1) {
      emit(Kind.BACKSLASH_WORD, endOfWord(next + 1), null);
    } else {
      numberOrSymbol(c);
    }
  }

  private void blockComment() {
    int close = indexOf("*/", next + 2);
    enter(new Slice(next + 2, close < 0 ? end : close), true);
    if (close >= 0) {
      int outerEnd = end;
      end = close;
      run();
      end = outerEnd;
      next = close + 2;
    }
  }

  /** Moves to the JML in an inner comment, or to its end if it has none. */
  private void enter(Slice inside, boolean isBlock) {
    OptionalInt jml = context.enter(inside, isBlock, tokens);
    startsLine |= jml.isPresent();
    next = jml.orElse(inside.to());
  }

  /** A star opens a line as margin only where it cannot mean multiplication. */
  private boolean isMarginStar(char c) {
    if (c != '*' || !startsLine) {
      return false;
    }
    return (tokens.isEmpty()
            ? !context.isInsideClause(next)
            : tokens.get(tokens.size() - 1).is(";"))
        || (chars.substring(next + 1, endOfLine()).isBlank() && !followsAtSign())
        || startsWith("@", next + 1)
        || startsWith(" @", next + 1);
  }

  private boolean followsAtSign() {
    int i = next - 1;
    while (i >= 0 && (chars.charAt(i) == ' ' || chars.charAt(i) == '\t')) {
      i--;
    }
    return i >= 0 && chars.charAt(i) == '@';
  }

  /** An at-sign is margin, which formatters move anywhere, unless it starts an annotation. */
  private void atSign() {
    int after = endOfWord(next + 1);
    String name = chars.substring(next + 1, after);
    String word = keywordOfAnnotation(name);
    Keyword keyword = Keyword.of(word);
    if (keyword != null && keyword.group() == Keyword.Group.MODIFIER && !word.equals(name)) {
      add(Kind.WORD, word, after, null);
    } else {
      next++;
    }
  }

  /** {@code SpecPublic} gives {@code spec_public}. */
  public static String keywordOfAnnotation(String simpleName) {
    return simpleName.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  private void numberOrSymbol(char c) {
    if (c == '.' || Character.isDigit(c)) {
      Matcher number = NUMBER.matcher(chars).region(next, end);
      if (number.lookingAt()) {
        emit(Kind.NUMBER, number.end(), null);
        return;
      }
    }
    for (String symbol : SYMBOLS) {
      if (startsWith(symbol, next)) {
        emit(Kind.SYMBOL, next + symbol.length(), null);
        return;
      }
    }
    int codePoint = chars.codePointAt(next);
    String shown =
        Character.isISOControl(c)
            ? String.format("U+%04X", (int) c)
            : Character.toString(codePoint);
    Message message = c == UNDECODABLE ? Message.WRONG_ENCODING : Message.BAD_CHARACTER;
    add(Kind.BAD, message.format(shown), next + Character.charCount(codePoint), null);
  }

  private void quoted(char quote) {
    boolean isBlock = startsWith("\"\"\"", next);
    String delimiter = isBlock ? "\"\"\"" : String.valueOf(quote);
    int limit = isBlock ? end : endOfLine();
    int close = next + delimiter.length();
    while (close < limit && !startsWith(delimiter, close)) {
      close += chars.charAt(close) == '\\' ? 2 : 1;
    }
    if (close >= limit) {
      add(Kind.BAD, Message.UNCLOSED_LITERAL.format(), limit, null);
      return;
    }
    int after = close + delimiter.length();
    String inside = chars.substring(next + delimiter.length(), close);
    Expr value = valueOf(isBlock ? textBlock(inside) : inside, quote);
    if (inside.indexOf(UNDECODABLE) >= 0 && !isEscaped(inside.indexOf(UNDECODABLE) + next + 1)) {
      add(Kind.BAD, Message.WRONG_ENCODING.format(), after, null);
    } else if (value == null) {
      add(Kind.BAD, Message.BAD_LITERAL.format(chars.substring(next, after)), after, null);
    } else {
      emit(Kind.LITERAL, after, value);
    }
  }

  private boolean isEscaped(int index) {
    Range place = text.range(index, index + 1);
    return place.end() - place.start() > 1;
  }

  private static String textBlock(String inside) {
    return inside.replaceFirst("^[ \\t]*\\R", "").replaceAll("(?m)^[ \\t]*@+", "").stripIndent();
  }

  private static @Nullable Expr valueOf(String inside, char quote) {
    String value;
    try {
      value = inside.translateEscapes();
    } catch (IllegalArgumentException e) {
      return null;
    }
    if (quote == '"') {
      return new Expr.StringLiteral(value);
    }
    return value.length() == 1
        ? new Expr.IntegerLiteral(BigInteger.valueOf(value.charAt(0)), Type.Primitive.CHAR)
        : null;
  }

  private void emit(Kind kind, int after, @Nullable Expr literal) {
    add(kind, chars.substring(next, after), after, literal);
  }

  private void add(Kind kind, String spelling, int after, @Nullable Expr literal) {
    tokens.add(new Token(kind, spelling, text.range(next, after), literal, startsLine));
    startsLine = false;
    next = after;
  }

  private boolean startsWith(String prefix, int index) {
    return index + prefix.length() <= end && chars.startsWith(prefix, index);
  }

  private int indexOf(String wanted, int from) {
    for (int i = from; i < end; i++) {
      if (startsWith(wanted, i)) {
        return i;
      }
    }
    return -1;
  }

  private int endOfLine() {
    int i = next;
    while (i < end && chars.charAt(i) != '\n' && chars.charAt(i) != '\r') {
      i++;
    }
    return i;
  }

  private int endOfWord(int from) {
    int i = from;
    while (i < end && Character.isJavaIdentifierPart(chars.codePointAt(i))) {
      i += Character.charCount(chars.codePointAt(i));
    }
    return i;
  }
}
