package dev.bml.verifier.il;

/** The operators of terms. Arithmetic is exact on integers and reals, and IEEE 754 on floats. */
public enum Op {
  NOT,
  AND,
  OR,
  IMPLIES,
  /** Identity: NaN equals itself, and the two zeros differ. */
  EQ,
  /** Java's {@code ==} on floats. */
  FLOAT_EQ,
  ITE,
  LT,
  LE,
  ADD,
  SUB,
  MUL,
  NEG,
  /** Rounds towards zero, as Java does. */
  DIV,
  REM,
  /** The member of the term's sort that is congruent to the operand. */
  WRAP,
  /** The operand, which is known to lie within the term's sort wherever the term is used. */
  FITS,
  /** Says that a value read from a map or function lies within its sort. */
  TYPED,
  BIT_AND,
  BIT_OR,
  BIT_XOR,
  /** The shifts mask their count. */
  SHL,
  SHR,
  USHR,
  /** Java's conversion to the term's sort, from or to a float or real. */
  CONVERT,
  SELECT,
  STORE,
  /** The map that has the operand everywhere. */
  CONSTANT_MAP,
  /** An uninterpreted function, named by the term's symbol. */
  APPLY,
  /** The operands are the bound variables and then the body. */
  FORALL,
  EXISTS
}
