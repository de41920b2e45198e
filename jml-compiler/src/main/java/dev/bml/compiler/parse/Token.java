package dev.bml.compiler.parse;

import dev.bml.attributes.Expr;
import dev.bml.compiler.source.Range;
import dev.bml.compiler.syntax.Keyword;
import dev.bml.compiler.syntax.Word;
import org.jspecify.annotations.Nullable;

/**
 * A token of JML.
 *
 * @param literal the value of a literal other than a number
 * @param startsLine whether it is the first of its line or its comment
 */
public record Token(Kind kind, String text, Range at, @Nullable Expr literal, boolean startsLine) {
  /** The kinds of token. A bad token's text is the message that says why. */
  public enum Kind {
    WORD,
    BACKSLASH_WORD,
    NUMBER,
    LITERAL,
    SYMBOL,
    INFORMAL,
    BAD,
    END
  }

  /** A word or symbol that stands for an annotation. */
  public static Token implied(String text, Range at) {
    Kind kind = Character.isLetter(text.charAt(0)) ? Kind.WORD : Kind.SYMBOL;
    return new Token(kind, text, at, null, true);
  }

  public boolean is(String wordOrSymbol) {
    return text.equals(wordOrSymbol) && kind != Kind.BAD;
  }

  public @Nullable Keyword keyword() {
    return kind == Kind.WORD || kind == Kind.BACKSLASH_WORD ? Keyword.of(text) : null;
  }

  public Word word() {
    return new Word(text, at);
  }
}
