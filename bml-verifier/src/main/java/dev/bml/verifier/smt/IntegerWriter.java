package dev.bml.verifier.smt;

import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.App;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes every integer as an SMT integer. */
final class IntegerWriter extends Writer {
  private final Map<Term, String> written = new HashMap<>();
  private final boolean throughBitVectors;

  IntegerWriter(boolean quantified, boolean throughBitVectors) {
    super(quantified);
    this.throughBitVectors = throughBitVectors;
  }

  /** Whether this is a constant with so few runs of ones that masking is a short sum. */
  static boolean isSimpleMask(Term term) {
    return term instanceof Term.Int n && n.value().xor(n.value().shiftRight(1)).bitCount() <= 4;
  }

  @Override
  boolean abstractsFloats() {
    return !throughBitVectors;
  }

  @Override
  String integerSort(Sort sort) {
    return "Int";
  }

  @Override
  String comparison(Op op, Term a, Term b) {
    return call(op == Op.EQ ? "=" : op == Op.LT ? "<" : "<=", of(a), of(b));
  }

  @Override
  Script.Probe integerProbe(String name, Term term) {
    equate(name, "Int", name, of(term));
    return new Script.Probe(name, Script.Kind.INTEGER, 0);
  }

  @Override
  String fromInteger(Sort target, Term value) {
    Interval bounds = value.interval();
    if (target == Scalar.REAL) {
      return call("to_real", of(value));
    } else if (!throughBitVectors) {
      String converted = call(opaque("to" + sort(target), "Int", sort(target)), of(value));
      if (value.loose().isEmpty()) {
        fact(
            call(
                "and",
                call("not", call("fp.isNaN", converted)),
                call("=", call("fp.isZero", converted), call("=", of(value), "0")),
                call("=", call("fp.isNegative", converted), call("<", of(value), "0"))));
      }
      return converted;
    }
    return call(
        toFloat(target),
        "RNE",
        bounds == null ? call("to_real", of(value)) : toBits(value, bounds.bits()));
  }

  @Override
  String integer(Term term, Sort sort) {
    return of(term);
  }

  private String of(Term term) {
    if (term instanceof Term.Int n) {
      return number(n.value());
    } else if (!(term instanceof App) || term.is(Op.SELECT) || term.is(Op.APPLY)) {
      return plain(term);
    }
    String text = written.get(term);
    if (text == null) {
      text = share((App) term, "Int", compound((App) term));
      written.put(term, text);
    }
    return text;
  }

  private String compound(App app) {
    Term a = app.arg(0);
    Term b = app.last();
    return switch (app.op()) {
      case ITE -> call("ite", plain(a), of(app.arg(1)), of(b));
      case ADD -> call("+", of(a), of(b));
      case SUB -> call("-", of(a), of(b));
      case MUL -> call("*", of(a), of(b));
      case NEG -> call("-", of(a));
      case DIV -> truncating("div", a, b);
      case REM -> truncating("mod", a, b);
      case FITS -> of(a);
      case WRAP -> wrap(app.sort(), of(a), a.interval());
      case BIT_AND, BIT_OR, BIT_XOR -> bitwise(app);
      case SHL, SHR, USHR -> shift(app);
      case CONVERT -> toInteger(app);
      default -> throw new IllegalArgumentException(app.op().name());
    };
  }

  private String truncating(String operator, Term a, Term b) {
    Interval bounds = a.interval();
    if (bounds != null && bounds.low().signum() >= 0) {
      return call(operator, of(a), of(b));
    }
    return call(
        helper(
            "j" + operator,
            () ->
                "(define-fun j"
                    + operator
                    + " ((a Int) (b Int)) Int (ite (>= a 0) ("
                    + operator
                    + " a b) (- ("
                    + operator
                    + " (- a) b))))"),
        of(a),
        of(b));
  }

  private String wrap(Sort sort, String value, @Nullable Interval known) {
    Interval bounds = Objects.requireNonNull(sort.interval());
    BigInteger size = BigInteger.ONE.shiftLeft(storedBits(sort));
    String low = number(bounds.low());
    String high = number(bounds.high());
    boolean near =
        known != null
            && new Interval(bounds.low().subtract(size), bounds.high().add(size)).contains(known);
    String name = (near ? "near" : "wrap") + sort;
    String body =
        near
            ? "(ite (< a "
                + low
                + ") (+ a "
                + size
                + ") (ite (> a "
                + high
                + ") (- a "
                + size
                + ") a))"
            : "(ite (<= "
                + low
                + " a "
                + high
                + ") a (+ (mod (- a "
                + low
                + ") "
                + size
                + ") "
                + low
                + "))";
    return call(helper(name, () -> "(define-fun " + name + " ((a Int)) Int " + body + ")"), value);
  }

  private String shift(App app) {
    int width = storedBits(app.sort());
    if (app.arg(1) instanceof Term.Int count) {
      return shiftBy(app, of(app.arg(0)), count.value().intValue() & (width - 1));
    }
    String name = app.op() + "" + width;
    helper(
        name,
        () -> {
          String cases = "a";
          for (int count = 1; count < width; count++) {
            cases = call("ite", "(= n " + count + ")", shiftBy(app, "a", count), cases);
          }
          return "(define-fun " + name + " ((a Int) (n Int)) Int " + cases + ")";
        });
    return call(name, of(app.arg(0)), call("mod", of(app.arg(1)), String.valueOf(width)));
  }

  private String shiftBy(App app, String value, int count) {
    String factor = BigInteger.ONE.shiftLeft(count).toString();
    if (count == 0) {
      return value;
    } else if (app.op() == Op.SHL) {
      return wrap(app.sort(), call("*", factor, value), null);
    }
    String size = BigInteger.ONE.shiftLeft(storedBits(app.sort())).toString();
    return call(
        "div",
        app.op() == Op.SHR ? value : "(let ((u " + value + ")) (ite (< u 0) (+ u " + size + ") u))",
        factor);
  }

  /**
   * All three operators follow from "and": a | b is a + b - (a & b), and a ^ b takes it off twice.
   */
  private String bitwise(App app) {
    Term a = app.arg(0);
    Term b = app.arg(1);
    int width = storedBits(app.sort());
    if (throughBitVectors && !isSimpleMask(b)) {
      return fromBits(toBits(app, width), width);
    }
    String both = isSimpleMask(b) ? mask(of(a), ((Term.Int) b).value()) : abstractAnd(app);
    return app.op() == Op.BIT_AND
        ? both
        : call("-", call("+", of(a), of(b)), app.op() == Op.BIT_OR ? both : call("*", "2", both));
  }

  /** Each run of ones from bit i up to bit j keeps (a mod 2^j) - (a mod 2^i). */
  private static String mask(String value, BigInteger mask) {
    List<String> parts = new ArrayList<>(List.of("0", mask.signum() < 0 ? value : "0"));
    for (int bit = 1; bit <= mask.bitLength(); bit++) {
      if (mask.testBit(bit) != mask.testBit(bit - 1)) {
        String low = call("mod", value, BigInteger.ONE.shiftLeft(bit).toString());
        parts.add(mask.testBit(bit) ? call("-", low) : low);
      }
    }
    return call("+", parts.toArray(String[]::new));
  }

  private String abstractAnd(App app) {
    String result = call(opaque("bitand", "Int Int", "Int"), of(app.arg(0)), of(app.arg(1)));
    if (app.loose().isEmpty()) {
      fact(
          "(let ((a "
              + of(app.arg(0))
              + ") (b "
              + of(app.arg(1))
              + ") (r "
              + result
              + ")) (and (= r (bitand b a))"
              + " (=> (>= a 0) (<= 0 r a)) (=> (>= b 0) (<= 0 r b)) (=> (and (< a 0) (< b 0)) (and (<= r a) (<= r b) (> r (+ a b))))))");
    }
    return result;
  }

  private String toInteger(App app) {
    Term value = app.arg(0);
    if (value.sort() == Scalar.REAL || app.sort() == Scalar.INTEGER) {
      String real = value.sort() == Scalar.REAL ? plain(value) : call("fp.to_real", plain(value));
      String whole = "(let ((x " + real + ")) (ite (>= x 0.0) (to_int x) (- (to_int (- x)))))";
      return app.sort() == Scalar.INTEGER ? whole : wrap(app.sort(), whole, null);
    } else if (throughBitVectors) {
      return fromBits(truncate(value, storedBits(app.sort())), storedBits(app.sort()));
    }
    String from = sort(value.sort());
    return wrap(
        app.sort(), call(opaque(from + "to" + app.sort(), from, "Int"), plain(value)), null);
  }

  private String opaque(String name, String parameters, String result) {
    approximate();
    return helper(name, () -> "(declare-fun " + name + " (" + parameters + ") " + result + ")");
  }

  /** Stays with bit-vectors for as long as the operators allow, since each crossing is dear. */
  private String toBits(Term term, int width) {
    if (term instanceof Term.Int n) {
      return bits(n.value(), width);
    } else if (term instanceof App app
        && app.sort().isBoundedNumber()
        && storedBits(app.sort()) == width
        && (app.op() == Op.BIT_AND || app.op() == Op.BIT_OR || app.op() == Op.BIT_XOR)) {
      String operator = app.op() == Op.BIT_AND ? "bvand" : app.op() == Op.BIT_OR ? "bvor" : "bvxor";
      return share(
          app,
          "(_ BitVec " + width + ")",
          call(operator, toBits(app.arg(0), width), toBits(app.arg(1), width)));
    }
    return call("(_ int2bv " + width + ")", of(term));
  }

  private static String fromBits(String vector, int width) {
    return "(let ((u (bv2int "
        + vector
        + "))) (ite (< u "
        + BigInteger.ONE.shiftLeft(width - 1)
        + ") u (- u "
        + BigInteger.ONE.shiftLeft(width)
        + ")))";
  }

  private static String number(BigInteger value) {
    return value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
  }
}
