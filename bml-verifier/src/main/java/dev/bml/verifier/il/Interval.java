package dev.bml.verifier.il;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The integers from low to high, both included. */
public record Interval(BigInteger low, BigInteger high) {
  /** Products of products are given up as unbounded, so that bounds stay cheap to compute. */
  private static final int MAX_BITS = 260;

  public static Interval of(long low, long high) {
    return new Interval(BigInteger.valueOf(low), BigInteger.valueOf(high));
  }

  public boolean contains(Interval other) {
    return low.compareTo(other.low) <= 0 && other.high.compareTo(high) <= 0;
  }

  /** The width of the narrowest two's complement number that holds every member. */
  public int bits() {
    return Math.max(low.bitLength(), high.bitLength()) + 1;
  }

  /** Bounds on an operator's value that follow from its sort and its operands' bounds. */
  static @Nullable Interval of(Op op, Sort sort, List<Term> args) {
    Interval own = sort.interval();
    if (!sort.isInteger() || args.isEmpty()) {
      return own;
    }
    Interval a = args.get(op == Op.ITE ? 1 : 0).interval();
    Interval b = args.get(args.size() - 1).interval();
    Interval found = a == null || b == null ? null : combine(op, a, b);
    if (found == null || found.bits() > MAX_BITS) {
      return own;
    }
    if (own == null) {
      return found;
    }
    Interval both = new Interval(found.low.max(own.low), found.high.min(own.high));
    return both.low.compareTo(both.high) <= 0 ? both : own;
  }

  private static @Nullable Interval combine(Op op, Interval a, Interval b) {
    return switch (op) {
      case ADD -> new Interval(a.low.add(b.low), a.high.add(b.high));
      case SUB -> new Interval(a.low.subtract(b.high), a.high.subtract(b.low));
      case NEG -> new Interval(a.high.negate(), a.low.negate());
      case MUL -> a.times(b.low).hull(a.times(b.high));
      case DIV ->
          b.low.signum() > 0
              ? new Interval(
                  a.low.divide(b.low).min(BigInteger.ZERO),
                  a.high.divide(b.low).max(BigInteger.ZERO))
              : a.hull(a.times(BigInteger.ONE.negate()));
      case REM -> {
        BigInteger limit =
            b.low.abs().max(b.high.abs()).subtract(BigInteger.ONE).max(BigInteger.ZERO);
        yield new Interval(
            a.low.max(limit.negate()).min(BigInteger.ZERO), a.high.min(limit).max(BigInteger.ZERO));
      }
      case ITE -> a.hull(b);
      case FITS -> a;
      default -> null;
    };
  }

  private Interval times(BigInteger factor) {
    BigInteger x = low.multiply(factor);
    BigInteger y = high.multiply(factor);
    return new Interval(x.min(y), x.max(y));
  }

  private Interval hull(Interval other) {
    return new Interval(low.min(other.low), high.max(other.high));
  }
}
