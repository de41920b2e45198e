package dev.bml.verifier.il;

import java.util.Locale;
import java.util.stream.Collectors;

/** A term as text, for traces and for the names of folds. */
final class TermText {
  private TermText() {}

  public static String of(Term term) {
    if (term instanceof Term.App app) {
      String name = app.op() == Op.APPLY ? app.symbol() : app.op().name().toLowerCase(Locale.ROOT);
      // Folds are named by their printed bodies, so the text must show all that the value depends
      // on.
      String width =
          switch (app.op()) {
            case WRAP, CONVERT, SHL, SHR, USHR -> "_" + app.sort();
            default -> "";
          };
      return app.args().stream()
          .map(TermText::of)
          .collect(Collectors.joining(", ", name + width + "(", ")"));
    } else if (term instanceof Term.Var v) {
      return v.name();
    } else if (term instanceof Term.Bound v) {
      return v.name();
    } else if (term instanceof Term.Int n) {
      return n.value().toString();
    } else if (term instanceof Term.Bool b) {
      return String.valueOf(b.value());
    } else if (term instanceof Term.Floating f) {
      return String.valueOf(f.value());
    } else if (term instanceof Term.TypeName t) {
      return "type " + t.type().sourceName();
    }
    return '"' + ((Term.Text) term).value() + '"';
  }
}
