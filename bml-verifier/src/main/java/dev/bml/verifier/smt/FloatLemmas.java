package dev.bml.verifier.smt;

import dev.bml.verifier.il.Op;

/**
 * What IEEE 754 says of a result without computing it: when it is NaN, its sign, and on which side
 * of its operands it lies.
 */
final class FloatLemmas {
  private static final String SIGN =
      "(= (fp.isNegative r) (xor (fp.isNegative a) (fp.isNegative b)))";

  private FloatLemmas() {}

  static String about(Op op, String left, String right, String result, String one) {
    String invalid =
        switch (op) {
          case MUL -> "(and (fp.isInfinite a) (fp.isZero b)) (and (fp.isZero a) (fp.isInfinite b))";
          case DIV -> "(and (fp.isInfinite a) (fp.isInfinite b)) (and (fp.isZero a) (fp.isZero b))";
          default ->
              "(and (fp.isInfinite a) (fp.isInfinite b) (xor (fp.isNegative a) (fp.isNegative b)))";
        };
    String otherwise =
        switch (op) {
          case MUL ->
              SIGN
                  + " "
                  + scales("a", "b", "fp.leq", "fp.geq")
                  + " "
                  + scales("b", "a", "fp.leq", "fp.geq");
          case DIV -> SIGN + " " + scales("a", "b", "fp.geq", "fp.leq");
          default ->
              shifts("a", "b")
                  + " "
                  + shifts("b", "a")
                  + " (= (fp.isZero r) (fp.eq a (fp.neg b)))"
                  + " (or (fp.isZero r) (= (fp.isPositive r) (fp.gt a (fp.neg b))))";
        };
    return "(let ((a "
        + left
        + ") (b "
        + (op == Op.SUB ? "(fp.neg " + right + ")" : right)
        + ") (r "
        + result
        + ") (one "
        + one
        + "))"
        + " (ite (or (fp.isNaN a) (fp.isNaN b) "
        + invalid
        + ") (fp.isNaN r) (and (not (fp.isNaN r)) "
        + otherwise
        + ")))";
  }

  /** Rounding keeps order, so adding something positive gives no less. */
  private static String shifts(String value, String by) {
    return "(ite (fp.isPositive " + by + ") (fp.geq r " + value + ") (fp.leq r " + value + "))";
  }

  private static String scales(String value, String by, String shrinksIf, String growsIf) {
    return "(=> ("
        + shrinksIf
        + " (fp.abs "
        + by
        + ") one) (fp.leq (fp.abs r) (fp.abs "
        + value
        + ")))"
        + " (=> ("
        + growsIf
        + " (fp.abs "
        + by
        + ") one) (fp.geq (fp.abs r) (fp.abs "
        + value
        + ")))";
  }
}
