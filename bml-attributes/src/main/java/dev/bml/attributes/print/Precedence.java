package dev.bml.attributes.print;

import dev.bml.attributes.Expr;

/** How tightly operators bind, loosest first. Those of the infix operators lie between these. */
final class Precedence {
  static final int CONDITIONAL = 0;
  static final int RELATIONAL = 9;
  static final int ADDITIVE = 11;
  static final int PREFIX = 13;
  static final int PRIMARY = 14;

  private Precedence() {}

  static int of(Expr.BinaryOperator operator) {
    return switch (operator) {
      case EQUIVALENT, INEQUIVALENT -> 1;
      case IMPLIES, FOLLOWS -> 2;
      case OR -> 3;
      case AND -> 4;
      case BIT_OR -> 5;
      case BIT_XOR -> 6;
      case BIT_AND -> 7;
      case EQUAL, NOT_EQUAL -> 8;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, SUBTYPE -> RELATIONAL;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> 10;
      case ADD, SUBTRACT -> ADDITIVE;
      case MULTIPLY, DIVIDE, REMAINDER -> 12;
    };
  }
}
