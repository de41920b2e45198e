package dev.bml.attributes.print;

import static dev.bml.attributes.print.Precedence.PRIMARY;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.ValueOperator;
import java.util.List;
import java.util.Map;

/** How the operations on values are written: as OpenJML has them, and else as KeY does. */
final class ValueSyntax {
  private static final Map<ValueOperator, String> ON_LOCATIONS =
      Map.of(
          ValueOperator.UNION,
          "\\set_union",
          ValueOperator.INTERSECTION,
          "\\intersect",
          ValueOperator.DIFFERENCE,
          "\\set_minus",
          ValueOperator.SUBSET,
          "\\subset");

  private ValueSyntax() {}

  static Phrase of(Expr.Operation e) {
    Phrase phrase = new Phrase(PRIMARY);
    ValueOperator operator = e.operator();
    List<Expr> operands = e.operands();
    Type subject =
        operator.isConstructor() || operands.isEmpty() ? e.type() : operands.get(0).type();
    Type.ValueType.Kind kind =
        subject instanceof Type.ValueType value ? value.kind() : Type.ValueType.Kind.SEQ;
    String name = name(operator, kind);
    if (operands.isEmpty()) {
      return phrase.text(
          kind == Type.ValueType.Kind.LOCSET ? "\\empty" : kind.sourceName() + ".empty()");
    } else if (operator.isConstructor()) {
      return phrase.list(kind.sourceName() + ".of(", operands, ")");
    } else if (operator == ValueOperator.NOT_ASSIGNED
        && operands.get(0) instanceof Expr.Locations named) {
      return phrase.text(name + "(").locations(named.locations()).text(")");
    } else if (name.startsWith("\\")) {
      return phrase.list(name + "(", operands, ")");
    }
    phrase.operand(operands.get(0), PRIMARY);
    List<Expr> rest = operands.subList(1, operands.size());
    if (operator == ValueOperator.GET) {
      return phrase.list("[", rest, "]");
    }
    return name.equals("length")
        ? phrase.text(".length")
        : phrase.list("." + name + "(", rest, ")");
  }

  private static String name(ValueOperator operator, Type.ValueType.Kind kind) {
    String usual = operator.sourceName();
    return switch (kind) {
      case LOCSET -> ON_LOCATIONS.getOrDefault(operator, usual);
      case SEQ ->
          operator == ValueOperator.SIZE
              ? "length"
              : operator == ValueOperator.ADD ? "append" : usual;
      case MAP ->
          operator == ValueOperator.CONTAINS
              ? "has"
              : operator == ValueOperator.UNION ? "putAll" : usual;
      case SET, DATAGROUP -> usual;
    };
  }
}
