package dev.bml.attributes.print;

import static dev.bml.attributes.print.Precedence.CONDITIONAL;
import static dev.bml.attributes.print.Precedence.PRIMARY;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The text of one node, with holes for its operands. {@code a[i]} is a hole for {@code a}, "[", a
 * hole for {@code i}, and "]". {@link BmlPrinter} fills the holes.
 */
final class Phrase {
  /** A part of a phrase. */
  sealed interface Piece {}

  record Text(String text) implements Piece {}

  /** A variable, which hides a field of the same name anywhere in the whole expression. */
  record VariableName(String name) implements Piece {}

  /** {@code this.}, printed only if a variable hides the member. */
  record ThisIfHidden(String member) implements Piece {}

  /** An operand, which gets parentheses if its precedence is below the loosest one allowed. */
  record Operand(Expr expr, int loosest) implements Piece {}

  private final int precedence;
  private final List<Piece> pieces = new ArrayList<>();

  Phrase(int precedence) {
    this.precedence = precedence;
  }

  int precedence() {
    return precedence;
  }

  List<Piece> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  Phrase text(String text) {
    pieces.add(new Text(text));
    return this;
  }

  Phrase variable(String name) {
    pieces.add(new VariableName(name));
    return this;
  }

  /** An operand that needs no parentheses, whatever it is. */
  Phrase expr(Expr expr) {
    return operand(expr, CONDITIONAL);
  }

  Phrase operand(Expr operand, int loosest) {
    pieces.add(new Operand(written(operand), loosest));
    return this;
  }

  Phrase member(@Nullable Expr receiver, String owner, String name) {
    if (receiver == null) {
      text(Atoms.name(Type.ofInternalName(owner)) + ".");
    } else if (written(receiver) instanceof Expr.This) {
      pieces.add(new ThisIfHidden(name));
    } else {
      operand(receiver, PRIMARY).text(".");
    }
    return text(name);
  }

  Phrase list(String open, List<Expr> exprs, String close) {
    text(open);
    for (int i = 0; i < exprs.size(); i++) {
      text(i > 0 ? ", " : "").expr(exprs.get(i));
    }
    return text(close);
  }

  Phrase locations(List<Location> locations) {
    text(locations.isEmpty() ? "\\nothing" : "");
    for (int i = 0; i < locations.size(); i++) {
      text(i > 0 ? ", " : "").location(locations.get(i));
    }
    return this;
  }

  private void location(Location location) {
    if (location instanceof Location.Field l) {
      member(l.receiver(), l.field().owner(), l.field().name());
    } else if (location instanceof Location.AllFields l) {
      operand(l.receiver(), PRIMARY).text(".*");
    } else if (location instanceof Location.AllStatics l) {
      member(null, l.owner(), "*");
    } else if (location instanceof Location.Elements l) {
      operand(l.array(), PRIMARY).text("[").range(l.from(), l.to());
      text("]");
    } else if (location instanceof Location.Local l) {
      expr(l.variable());
    } else if (location instanceof Location.Members l) {
      expr(l.set());
    } else {
      text("\\everything");
    }
  }

  private void range(@Nullable Expr from, @Nullable Expr to) {
    if (from == null) {
      text(to == null ? "*" : "0");
    } else {
      expr(from);
    }
    if (!Objects.equals(from, to)) {
      text(" .. ");
      if (to == null) {
        text("*");
      } else {
        expr(to);
      }
    }
  }

  /** The expression without the casts that the compiler put around it. */
  static Expr written(Expr expr) {
    Expr inner = expr;
    while (inner instanceof Expr.Cast cast && cast.kind() != Expr.CastKind.EXPLICIT) {
      inner = cast.operand();
    }
    return inner;
  }
}
