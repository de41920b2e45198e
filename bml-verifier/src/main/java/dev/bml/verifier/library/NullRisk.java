package dev.bml.verifier.library;

import dev.bml.attributes.Expr;
import dev.bml.verifier.program.Contract;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a risk's condition that speaks of where values come from.
 *
 * @param operand the receiver is 0
 * @param unlessAccepted whether the risk is only that of a receiver which does not accept null
 * @param alone whether the condition has no other part
 */
public record NullRisk(Kind kind, int operand, boolean unlessAccepted, boolean alone) {
  /** What the operand must not be, hold or give. */
  public enum Kind {
    NULL,
    NULL_ELEMENT,
    NULL_KEY,
    NULL_VALUE,
    NULL_RESULT,
    INCOMPARABLE_ELEMENT
  }

  public static List<NullRisk> of(Contract.Case risk) {
    List<Expr> conjuncts =
        risk.spec().premises().stream()
            .filter(premise -> premise.variable() == null)
            .flatMap(premise -> premise.clause().expr().conjuncts().stream())
            .toList();
    boolean unlessAccepted =
        conjuncts.stream()
            .anyMatch(
                conjunct ->
                    negated(conjunct) instanceof Expr.Call call
                        && name(call).equals("acceptsNull")
                        && call.receiver() instanceof Expr.This);
    List<NullRisk> found = new ArrayList<>();
    for (Expr conjunct : conjuncts) {
      Kind kind = kind(conjunct);
      Set<Integer> operands = ResultFacts.operands(risk.declaredBy(), conjunct);
      if (kind != null && operands.size() == 1) {
        found.add(
            new NullRisk(
                kind,
                operands.iterator().next(),
                unlessAccepted,
                conjuncts.size() == (unlessAccepted ? 2 : 1)));
      }
    }
    return found;
  }

  private static @Nullable Kind kind(Expr conjunct) {
    if (conjunct instanceof Expr.Binary is
        && is.operator() == Expr.BinaryOperator.EQUAL
        && is.left() instanceof Expr.Parameter
        && is.right() instanceof Expr.NullLiteral) {
      return Kind.NULL;
    } else if (negated(conjunct) instanceof Expr.Call call) {
      return name(call).equals("givesObject") ? Kind.NULL_RESULT : null;
    }
    return switch (conjunct instanceof Expr.Call call ? name(call) : "") {
      case "holdsNull" -> Kind.NULL_ELEMENT;
      case "holdsNullKey" -> Kind.NULL_KEY;
      case "holdsNullValue" -> Kind.NULL_VALUE;
      case "holdsIncomparable" -> Kind.INCOMPARABLE_ELEMENT;
      default -> null;
    };
  }

  private static @Nullable Expr negated(Expr expr) {
    return expr instanceof Expr.Unary not && not.operator() == Expr.UnaryOperator.NOT
        ? not.operand()
        : null;
  }

  private static String name(Expr.Call call) {
    return call.method().signature().name();
  }
}
