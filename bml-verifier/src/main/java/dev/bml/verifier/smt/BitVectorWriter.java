package dev.bml.verifier.smt;

import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.App;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes every integer as a signed bit-vector. A term is written modulo the width that its user
 * asks for, and comparisons ask for a width that holds both sides, so nothing wraps unawares.
 */
final class BitVectorWriter extends Writer {
  private final Map<Sized, String> written = new HashMap<>();

  /** The query has an integer without bounds, or a real. */
  static final class Unbounded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unbounded() {
      super(null, null, false, false);
    }
  }

  private record Sized(Term term, int width) {}

  BitVectorWriter(boolean quantified) {
    super(quantified);
  }

  private static int width(@Nullable Interval bounds) {
    if (bounds == null) {
      throw new Unbounded();
    }
    return bounds.bits();
  }

  private static String vector(int width) {
    return "(_ BitVec " + width + ")";
  }

  @Override
  String integerSort(Sort sort) {
    return vector(width(sort.interval()));
  }

  @Override
  String integer(Term term, Sort sort) {
    return of(term, width(sort.interval()));
  }

  @Override
  String comparison(Op op, Term a, Term b) {
    int width = Math.max(width(a.interval()), width(b.interval()));
    return call(op == Op.EQ ? "=" : op == Op.LT ? "bvslt" : "bvsle", of(a, width), of(b, width));
  }

  @Override
  String fromInteger(Sort target, Term value) {
    if (target == Scalar.REAL) {
      throw new Unbounded();
    }
    return call(toFloat(target), "RNE", of(value, Math.max(8, width(value.interval()))));
  }

  @Override
  Script.Probe integerProbe(String name, Term term) {
    int width = width(term.interval());
    equate(name, vector(width), name, of(term, width));
    return new Script.Probe(name, Script.Kind.BIT_VECTOR, width);
  }

  private String of(Term term, int width) {
    if (term instanceof Term.Int n) {
      return bits(n.value(), width);
    } else if (!(term instanceof App) || term.is(Op.SELECT) || term.is(Op.APPLY)) {
      return resize(plain(term), width(term.sort().interval()), width, true);
    }
    Sized key = new Sized(term, width);
    String text = written.get(key);
    if (text == null) {
      text = share((App) term, vector(width), compound((App) term, width));
      written.put(key, text);
    }
    return text;
  }

  private String compound(App app, int width) {
    Interval bounds = app.interval();
    if (bounds != null && bounds.bits() < width) {
      return resize(of(app, bounds.bits()), bounds.bits(), width, true);
    }
    Term a = app.arg(0);
    Term b = app.last();
    return switch (app.op()) {
      case ITE -> call("ite", plain(a), of(app.arg(1), width), of(b, width));
      case ADD -> call("bvadd", of(a, width), of(b, width));
      case SUB -> call("bvsub", of(a, width), of(b, width));
      case MUL -> call("bvmul", of(a, width), of(b, width));
      case BIT_AND -> call("bvand", of(a, width), of(b, width));
      case BIT_OR -> call("bvor", of(a, width), of(b, width));
      case BIT_XOR -> call("bvxor", of(a, width), of(b, width));
      case NEG -> call("bvneg", of(a, width));
      case FITS -> of(a, width);
      case DIV, REM -> {
        // Only the minimum over -1 does not fit its operands' width, and it is right modulo that
        // width.
        int full = Math.max(width, Math.max(width(a.interval()), width(b.interval())));
        yield resize(
            call(app.op() == Op.DIV ? "bvsdiv" : "bvsrem", of(a, full), of(b, full)),
            full,
            width,
            true);
      }
      case WRAP -> {
        int kept = Math.min(width, storedBits(app.sort()));
        yield resize(of(a, kept), kept, width, false);
      }
      case SHL, SHR, USHR -> {
        int full = storedBits(app.sort());
        int countBits = Integer.numberOfTrailingZeros(full);
        String operator = app.op() == Op.SHL ? "bvshl" : app.op() == Op.SHR ? "bvashr" : "bvlshr";
        yield resize(
            call(operator, of(a, full), resize(of(b, countBits), countBits, full, false)),
            full,
            width,
            true);
      }
      case CONVERT -> {
        if (!a.sort().isFloat() || bounds == null) {
          throw new Unbounded();
        }
        yield resize(truncate(a, bounds.bits()), bounds.bits(), width, true);
      }
      default -> throw new IllegalArgumentException(app.op().name());
    };
  }

  private static String resize(String value, int from, int to, boolean signed) {
    if (from == to) {
      return value;
    }
    return call(
        from > to
            ? "(_ extract " + (to - 1) + " 0)"
            : (signed ? "(_ sign_extend " : "(_ zero_extend ") + (to - from) + ")",
        value);
  }
}
