package dev.bml.verifier.il;

import static dev.bml.verifier.il.Terms.raw;

import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term.App;
import java.math.BigInteger;
import java.util.List;

/** Builds terms over numbers, folding constants and what bounds alone decide. */
public final class Arithmetic {
  private Arithmetic() {}

  public static Term lt(Term a, Term b) {
    return compare(Op.LT, a, b);
  }

  public static Term le(Term a, Term b) {
    return compare(Op.LE, a, b);
  }

  /** {@code low <= value < limit}. */
  public static Term within(Term low, Term value, Term limit) {
    return Terms.and(le(low, value), lt(value, limit));
  }

  /** Whether an integer lies within a sort's bounds. */
  public static Term inRange(Sort sort, Term value) {
    Interval bounds = sort.interval();
    return bounds == null
        ? Terms.TRUE
        : Terms.and(le(new Term.Int(bounds.low()), value), le(value, new Term.Int(bounds.high())));
  }

  private static Term compare(Op op, Term a, Term b) {
    if (!a.sort().isInteger()) {
      return raw(op, Scalar.BOOL, a, b);
    } else if (a.equals(b)) {
      return Terms.bool(op == Op.LE);
    }
    Interval x = a.interval();
    Interval y = b.interval();
    if (x != null && y != null) {
      int slack = op == Op.LE ? 1 : 0;
      if (x.high().compareTo(y.low()) < slack) {
        return Terms.TRUE;
      } else if (x.low().compareTo(y.high()) >= slack) {
        return Terms.FALSE;
      }
    }
    if (b instanceof Term.Int && a instanceof App choice && Terms.isChoiceOfConstants(a)) {
      return Terms.ite(choice.arg(0), compare(op, choice.arg(1), b), compare(op, choice.arg(2), b));
    } else if (a instanceof Term.Int && b instanceof App choice && Terms.isChoiceOfConstants(b)) {
      return Terms.ite(choice.arg(0), compare(op, a, choice.arg(1)), compare(op, a, choice.arg(2)));
    }
    return raw(op, Scalar.BOOL, a, b);
  }

  /** Java's {@code ==}, on any sort. */
  public static Term same(Term a, Term b) {
    return a.sort().isFloat() ? raw(Op.FLOAT_EQ, Scalar.BOOL, a, b) : Terms.eq(a, b);
  }

  public static Term add(Term a, Term b) {
    return binary(Op.ADD, a, b);
  }

  public static Term sub(Term a, Term b) {
    return binary(Op.SUB, a, b);
  }

  public static Term neg(Term a) {
    return a instanceof Term.Int n
        ? new Term.Int(n.value().negate())
        : a instanceof Term.Floating f
            ? new Term.Floating(-f.value(), f.sort())
            : raw(Op.NEG, resultSort(a), a);
  }

  /** Addition, subtraction, multiplication, division or remainder. */
  public static Term binary(Op op, Term a, Term b) {
    if (a instanceof Term.Int x && b instanceof Term.Int y && y.value().signum() != 0) {
      return new Term.Int(
          switch (op) {
            case ADD -> x.value().add(y.value());
            case SUB -> x.value().subtract(y.value());
            case MUL -> x.value().multiply(y.value());
            case DIV -> x.value().divide(y.value());
            default -> x.value().remainder(y.value());
          });
    } else if (a instanceof Term.Floating x && b instanceof Term.Floating y) {
      // A double is more than twice as precise as a float, so rounding twice gives the float's
      // result.
      return convert(
          a.sort(),
          new Term.Floating(
              switch (op) {
                case ADD -> x.value() + y.value();
                case SUB -> x.value() - y.value();
                case MUL -> x.value() * y.value();
                case DIV -> x.value() / y.value();
                default -> x.value() % y.value();
              },
              Scalar.DOUBLE));
    } else if (b.equals(op == Op.ADD || op == Op.SUB ? Terms.ZERO : Terms.ONE) && op != Op.REM) {
      return a;
    } else if (op == Op.ADD && a.equals(Terms.ZERO)) {
      return b;
    } else if (op == Op.SUB
        && a instanceof App sum
        && sum.op() == Op.ADD
        && b instanceof Term.Int
        && sum.arg(1).equals(b)) {
      return sum.arg(0);
    }
    return raw(op, resultSort(a), a, b);
  }

  private static Sort resultSort(Term operand) {
    return operand.sort().isInteger() ? Scalar.INTEGER : operand.sort();
  }

  /** Two's complement narrowing to a bounded sort. */
  public static Term wrap(Sort sort, Term a) {
    Interval bounds = sort.interval();
    Interval known = a.interval();
    if (bounds == null || (known != null && bounds.contains(known))) {
      return a;
    } else if (a instanceof Term.Int n) {
      BigInteger size = bounds.high().subtract(bounds.low()).add(BigInteger.ONE);
      return new Term.Int(n.value().subtract(bounds.low()).mod(size).add(bounds.low()));
    }
    return raw(Op.WRAP, sort, a);
  }

  /** An integer of which it has been asserted that it lies within the sort. */
  public static Term fits(Sort sort, Term a) {
    Interval bounds = sort.interval();
    Interval known = a.interval();
    return bounds == null || (known != null && bounds.contains(known)) ? a : raw(Op.FITS, sort, a);
  }

  /** A shift or bit operator at the width of int or long. */
  public static Term bits(Op op, Sort sort, Term a, Term b) {
    boolean shift = op == Op.SHL || op == Op.SHR || op == Op.USHR;
    Term left = wrap(sort, a);
    Term right = wrap(sort, b);
    if (left instanceof Term.Int x && right instanceof Term.Int y) {
      long value = x.value().longValue();
      long other =
          shift ? y.value().longValue() & (sort == Scalar.INT ? 31 : 63) : y.value().longValue();
      return wrap(
          sort,
          Terms.integer(
              switch (op) {
                case BIT_AND -> value & other;
                case BIT_OR -> value | other;
                case BIT_XOR -> value ^ other;
                case SHL -> value << other;
                case SHR -> value >> other;
                default -> (sort == Scalar.INT ? value & 0xFFFF_FFFFL : value) >>> other;
              }));
    } else if (!shift && isBit(left) && isBit(right)) {
      Term p = Terms.ne(left, Terms.ZERO);
      Term q = Terms.ne(right, Terms.ZERO);
      return Terms.bit(
          op == Op.BIT_AND ? Terms.and(p, q) : op == Op.BIT_OR ? Terms.or(p, q) : Terms.ne(p, q));
    } else if (!shift && left instanceof Term.Int) {
      return bits(op, sort, right, left);
    } else if (op == Op.BIT_XOR && right.equals(Terms.integer(-1))) {
      return sub(right, left);
    }
    return raw(op, sort, left, right);
  }

  private static boolean isBit(Term a) {
    Interval known = a.interval();
    return known != null && Interval.of(0, 1).contains(known);
  }

  /** Java's conversion between any two sorts of numbers. */
  public static Term convert(Sort sort, Term a) {
    if (a.sort().isInteger() && sort.isInteger()) {
      return wrap(sort, a);
    } else if (a.sort().equals(sort)) {
      return a;
    } else if (sort == Scalar.BYTE || sort == Scalar.CHAR || sort == Scalar.SHORT) {
      return wrap(sort, convert(Scalar.INT, a));
    } else if (a instanceof Term.Int n && sort.isFloat()) {
      return new Term.Floating(
          sort == Scalar.FLOAT ? n.value().floatValue() : n.value().doubleValue(), sort);
    } else if (a instanceof Term.Floating f && sort.isFloat()) {
      return new Term.Floating(sort == Scalar.FLOAT ? (double) (float) f.value() : f.value(), sort);
    }
    return raw(Op.CONVERT, sort, a);
  }

  static Term rebuild(App app, List<Term> args) {
    Term a = args.get(0);
    return switch (app.op()) {
      case LT, LE -> compare(app.op(), a, args.get(1));
      case FLOAT_EQ -> same(a, args.get(1));
      case NEG -> neg(a);
      case WRAP -> wrap(app.sort(), a);
      case FITS -> fits(app.sort(), a);
      case CONVERT -> convert(app.sort(), a);
      case ADD, SUB, MUL, DIV, REM -> binary(app.op(), a, args.get(1));
      case BIT_AND, BIT_OR, BIT_XOR, SHL, SHR, USHR -> bits(app.op(), app.sort(), a, args.get(1));
      default -> throw new IllegalArgumentException(app.op().name());
    };
  }
}
