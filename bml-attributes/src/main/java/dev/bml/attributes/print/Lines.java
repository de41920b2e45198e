package dev.bml.attributes.print;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Indented lines of a dump. */
final class Lines {
  /** Code can name one long constant a million times. */
  private static final int MAX_CHARACTERS = 24 << 20;

  private final String origin;
  private final StringBuilder out = new StringBuilder();

  Lines(String origin) {
    this.origin = origin;
  }

  void add(int level, String text) {
    out.append("  ".repeat(level)).append(Atoms.visible(text)).append('\n');
    if (out.length() > MAX_CHARACTERS) {
      throw new BadInputException(
          origin, "the dump is longer than " + MAX_CHARACTERS + " characters");
    }
  }

  void add(int level, String text, Span span) {
    add(level, text + "  // line " + span.line());
  }

  /** A line {@code opening expression;}. */
  void clause(int level, String opening, Clause clause) {
    add(level, opening + " " + BmlPrinter.print(clause.expr()) + ";", clause.span());
  }

  void clauses(int level, String keyword, List<Clause> clauses) {
    clauses.forEach(clause -> clause(level, keyword, clause));
  }

  void frame(int level, String keyword, @Nullable Frame frame) {
    if (frame != null) {
      add(level, keyword + " " + BmlPrinter.print(frame) + ";");
    }
  }

  void blank() {
    out.append('\n');
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
