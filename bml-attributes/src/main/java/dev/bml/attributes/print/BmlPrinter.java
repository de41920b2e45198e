package dev.bml.attributes.print;

import static dev.bml.attributes.print.Precedence.PRIMARY;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Frame;
import dev.bml.attributes.Location;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Prints expressions in JML's syntax, with source names and no needless parentheses. */
public final class BmlPrinter {
  private final StringBuilder out = new StringBuilder();

  /** The names of variables in the text, which hide fields of the same name. */
  private final Set<String> variables = new HashSet<>();

  private BmlPrinter(Expr whole) {
    Exprs.forEach(whole, this::noteVariables);
  }

  public static String print(Expr expr) {
    return new BmlPrinter(expr).text(new Phrase(PRIMARY).expr(expr));
  }

  public static String print(Location location) {
    return print(List.of(location));
  }

  public static String print(Frame frame) {
    return print(frame.locations());
  }

  private static String print(List<Location> locations) {
    return new BmlPrinter(new Expr.NotModified(locations))
        .text(new Phrase(PRIMARY).locations(locations));
  }

  private void noteVariables(Expr expr) {
    for (Phrase.Piece piece : Syntax.of(expr).pieces()) {
      if (piece instanceof Phrase.VariableName variable) {
        variables.add(variable.name());
      }
    }
  }

  private String text(Phrase whole) {
    append(whole);
    return out.toString();
  }

  private void append(Phrase phrase) {
    for (Phrase.Piece piece : phrase.pieces()) {
      if (piece instanceof Phrase.Text text) {
        out.append(text.text());
      } else if (piece instanceof Phrase.VariableName variable) {
        out.append(variable.name());
      } else if (piece instanceof Phrase.ThisIfHidden receiver) {
        out.append(variables.contains(receiver.member()) ? "this." : "");
      } else {
        operand((Phrase.Operand) piece);
      }
    }
  }

  private void operand(Phrase.Operand operand) {
    Phrase phrase = Syntax.of(operand.expr());
    boolean parentheses = phrase.precedence() < operand.loosest();
    out.append(parentheses ? "(" : "");
    append(phrase);
    out.append(parentheses ? ")" : "");
  }
}
