package dev.bml.verifier.translate;

import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Arithmetic;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Obligation;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.result.ProblemKind;
import dev.bml.verifier.spec.Operators;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.IincInsnNode;

/** Arithmetic, conversions and comparisons, with their checks for overflow and division by zero. */
public final class Numbers {

  private final Emitter out;
  private final Checks checks;
  private final Operands operands;

  public Numbers(Emitter out, Checks checks, Operands operands) {
    this.out = out;
    this.checks = checks;
    this.operands = operands;
  }

  void translate(Step step) {
    int opcode = step.opcode;
    BinaryOperator operator = Instructions.operator(opcode);
    Primitive converted = Instructions.conversion(opcode);
    if (step.at instanceof IincInsnNode increment) {
      Term sum =
          Arithmetic.add(
              step.run.variables.local(increment.var, Primitive.INT),
              Terms.integer(increment.incr));
      operands.store(
          step,
          increment.var,
          Primitive.INT,
          checked(step, sum, Primitive.INT, increment.incr < 0 ? "subtraction" : "addition"));
    } else if (operator != null) {
      binary(step, operator, Instructions.operandType(opcode));
    } else if (Instructions.isNegation(opcode)) {
      step.push(
          checked(
              step, Arithmetic.neg(step.operand(0)), Instructions.operandType(opcode), "negation"),
          Instructions.operandType(opcode));
    } else if (converted != null) {
      boolean narrows = converted.isIntegral() && step.slots.get(0).type().isIntegral();
      step.push(
          narrows
              ? checked(step, step.operand(0), converted, "conversion to " + converted.sourceName())
              : Arithmetic.convert(Sorts.of(converted), step.operand(0)),
          converted);
    } else {
      step.push(
          compare(
              step.operand(0), step.operand(1), opcode == Opcodes.FCMPG || opcode == Opcodes.DCMPG),
          Primitive.INT);
    }
  }

  private void binary(Step step, BinaryOperator operator, Primitive type) {
    Term a = step.operand(0);
    Term b = step.operand(1);
    String name =
        switch (operator) {
          case ADD -> "addition";
          case SUBTRACT -> "subtraction";
          case MULTIPLY -> "multiplication";
          case DIVIDE -> "division";
          default -> "";
        };
    if (type.isIntegral()
        && (operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER)) {
      checks.implicit(
          step.site,
          Terms.ne(b, Terms.ZERO),
          JavaLang.ARITHMETIC_EXCEPTION,
          () ->
              step.site.obligation(
                  ProblemKind.DIVISION_BY_ZERO,
                  "the divisor "
                      + operands.name(step, 1).replace("this value", "here")
                      + " can be zero"));
    }
    if (operator == BinaryOperator.DIVIDE && type.isIntegral()) {
      // Only one quotient overflows; saying so spares the solver the division.
      Term least = new Term.Int(Objects.requireNonNull(Sorts.of(type).interval()).low());
      Term overflows = Terms.and(Terms.eq(a, least), Terms.eq(b, Terms.integer(-1)));
      Term quotient = Arithmetic.fits(Sorts.of(type), Operators.exact(operator, a, b));
      boolean exact =
          !step.run.wraps
              && out.check(
                  Terms.not(overflows),
                  () -> step.site.obligation(ProblemKind.OVERFLOW, "this division can overflow"));
      step.push(exact ? quotient : Terms.ite(overflows, least, quotient), type);
    } else {
      step.push(
          name.isEmpty()
              ? Operators.binary(operator, a, b, type)
              : checked(step, Operators.exact(operator, a, b), type, name),
          type);
    }
  }

  private Term checked(Step step, Term exact, Primitive type, String operation) {
    Sort sort = Sorts.of(type);
    if (step.run.wraps || !type.isIntegral()) {
      return Arithmetic.wrap(sort, exact);
    }
    boolean holds =
        out.check(
            Arithmetic.inRange(sort, exact),
            () -> {
              Obligation obligation =
                  step.site.obligation(ProblemKind.OVERFLOW, "this " + operation + " can overflow");
              return type == Primitive.INT && !operation.startsWith("conversion")
                  ? obligation
                  : obligation.help(
                      "state the range in a requires clause, or mark the method /*@ code_java_math @*/ if it wraps on purpose");
            });
    return holds ? Arithmetic.fits(sort, exact) : Arithmetic.wrap(sort, exact);
  }

  private static Term compare(Term a, Term b, boolean nanIsGreater) {
    Term minusOne = Terms.integer(-1);
    Term rest = Terms.ite(Arithmetic.same(a, b), Terms.ZERO, nanIsGreater ? Terms.ONE : minusOne);
    return nanIsGreater
        ? Terms.ite(Arithmetic.lt(a, b), minusOne, rest)
        : Terms.ite(Arithmetic.lt(b, a), Terms.ONE, rest);
  }
}
