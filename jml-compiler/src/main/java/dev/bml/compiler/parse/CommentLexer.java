package dev.bml.compiler.parse;

import dev.bml.compiler.source.Text;
import dev.bml.compiler.source.Text.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Lexes a JML comment, and goes on behind each marker inside it. */
record CommentLexer(Resemblance resemblance, boolean acceptSpaced) {
  /** A comment inside JML that is not read, without its delimiters. */
  record Remark(Slice inside, boolean isBlock) {}

  /** What a slice of a text holds. */
  record Lexed(Text text, Slice slice, List<Token> tokens, List<Remark> remarks) {
    boolean endsInRemark() {
      return !remarks.isEmpty() && remarks.get(remarks.size() - 1).inside().to() == slice.to();
    }
  }

  /** Lexes slices as one line. */
  Lexed lex(Text text, List<Slice> slices, LastClause before) {
    Text joined = text.join(slices);
    return lex(joined, new Slice(0, joined.chars().length()), before);
  }

  Lexed lex(Text text, Slice slice, LastClause before) {
    List<Remark> remarks = new ArrayList<>();
    Lexer.Context context =
        new Lexer.Context() {
          @Override
          public OptionalInt enter(Slice inside, boolean isBlock, List<Token> tokens) {
            Marker marker = Marker.of(text, inside).orElse(null);
            if (marker != null && opensJml(text, marker, before.plus(tokens))) {
              return OptionalInt.of(marker.body().from());
            }
            remarks.add(new Remark(inside, isBlock));
            return OptionalInt.empty();
          }

          @Override
          public boolean isInsideClause(int index) {
            return before.isUnfinished()
                && text.chars(new Slice(slice.from(), index)).matches("[ \\t]*");
          }
        };
    return new Lexed(text, slice, Lexer.tokens(text, slice, context), remarks);
  }

  private boolean opensJml(Text text, Marker marker, LastClause last) {
    return marker.isOn()
        && (acceptSpaced || !marker.isSpaced())
        && (holdsJml(text, marker, last) || tokensOf(text, marker).isEmpty());
  }

  /** Whether JML follows a marker that stands inside JML. */
  boolean holdsJml(Text text, Marker marker, LastClause last) {
    List<Token> tokens = tokensOf(text, marker);
    return !tokens.isEmpty()
        && ((!marker.isOtherUse(text) && resemblance.readsAsJml(tokens))
            || ((last.isUnfinished() || last.mayGoOn())
                && resemblance.isPrefix(last.followedBy(tokens))));
  }

  private static List<Token> tokensOf(Text text, Marker marker) {
    return Lexer.tokens(text, marker.body().from(), marker.body().to());
  }
}
