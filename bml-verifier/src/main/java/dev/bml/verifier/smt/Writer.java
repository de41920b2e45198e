package dev.bml.verifier.smt;

import dev.bml.verifier.il.Interval;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.App;
import dev.bml.verifier.il.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What the encodings share: logic, maps, floats, names and sharing. No name of a user's is used.
 */
abstract class Writer {
  private static final int INLINE_LENGTH = 48;

  private final StringBuilder declarations = new StringBuilder();
  private final List<String> conjuncts = new ArrayList<>();
  private final Map<Term, String> written = new HashMap<>();
  private final Map<Object, String> names = new HashMap<>();
  private final Set<String> helpers = new HashSet<>();
  private final boolean quantified;
  private int definitions;
  private boolean exact = true;

  Writer(boolean quantified) {
    this.quantified = quantified;
  }

  /** The SMT sort of an integer sort. */
  abstract String integerSort(Sort sort);

  /** An integer term, as a value of the given integer sort. */
  abstract String integer(Term term, Sort sort);

  /** EQ, LT or LE on integers. */
  abstract String comparison(Op op, Term a, Term b);

  /** A conversion from an integer to a float or real. */
  abstract String fromInteger(Sort target, Term value);

  abstract Script.Probe integerProbe(String name, Term term);

  final Script script(List<Term> formulas, List<Term> probed) {
    formulas.forEach(formula -> conjuncts.add(plain(formula)));
    List<Script.Probe> probes = new ArrayList<>();
    for (Term term : probed) {
      probes.add(probe("p" + probes.size(), term));
    }
    return new Script(
        declarations + "(assert (and true\n" + String.join("\n", conjuncts) + "))\n",
        probes,
        exact);
  }

  private Script.Probe probe(String name, Term term) {
    if (term.sort().isInteger()) {
      return integerProbe(name, term);
    } else if (term.sort().isFloat()) {
      int width = term.sort() == Scalar.FLOAT ? 32 : 64;
      equate(name, "(_ BitVec " + width + ")", call(toFloat(term.sort()), name), plain(term));
      return new Script.Probe(name, Script.Kind.BIT_VECTOR, width);
    }
    equate(name, "Bool", name, plain(term));
    return new Script.Probe(name, Script.Kind.BOOLEAN, 0);
  }

  /** Declares a constant and says that an expression over it equals another. */
  final void equate(String name, String sort, String left, String right) {
    declarations.append("(declare-const ").append(name).append(' ').append(sort).append(")\n");
    conjuncts.add(call("=", left, right));
  }

  final void fact(String formula) {
    conjuncts.add(formula);
  }

  final void approximate() {
    exact = false;
  }

  final String sort(Sort sort) {
    if (sort instanceof Sort.Mapping map) {
      return call("Array", sort(map.index()), sort(map.value()));
    }
    return switch ((Scalar) sort) {
      case BOOL -> "Bool";
      case REAL -> "Real";
      case FLOAT -> "Float32";
      case DOUBLE -> "Float64";
      default -> integerSort(sort);
    };
  }

  final String value(Term term, Sort sort) {
    return sort.isInteger() ? integer(term, sort) : plain(term);
  }

  /** A term that is no integer, or an integer variable, constant, element or function value. */
  final String plain(Term term) {
    String text = written.get(term);
    if (text == null) {
      text = term instanceof App app ? share(app, sort(app.sort()), compound(app)) : leaf(term);
      written.put(term, text);
    }
    return text;
  }

  /**
   * Gives a long term a name. Under quantifiers, maps and choices become constants: patterns need
   * that.
   */
  final String share(App app, String sort, String text) {
    boolean opaque =
        quantified
            && (app.sort() instanceof Sort.Mapping
                ? app.op() != Op.SELECT
                : app.op() == Op.ITE && app.sort() != Scalar.BOOL);
    if (text.length() < INLINE_LENGTH && !(opaque && app.loose().isEmpty())) {
      return text;
    }
    String name = "d" + definitions++;
    if (!app.loose().isEmpty()) {
      return macro(name, app, sort, text);
    }
    if (opaque) {
      equate(name, sort, name, text);
    } else {
      declarations
          .append("(define-fun ")
          .append(name)
          .append(" () ")
          .append(sort)
          .append(' ')
          .append(text)
          .append(")\n");
    }
    return name;
  }

  /**
   * A term under a quantifier is named as a function of its variables, which the parser expands.
   */
  private String macro(String name, App app, String sort, String text) {
    List<Term.Bound> variables =
        app.loose().stream().sorted(Comparator.comparing(Term.Bound::name)).toList();
    String parameters =
        variables.stream()
            .map(bound -> call(plain(bound), sort(bound.sort())))
            .collect(Collectors.joining(" ", "(", ")"));
    declarations.append(call("define-fun", name, parameters, sort, text)).append('\n');
    return call(name, variables.stream().map(this::plain).toArray(String[]::new));
  }

  /** The name of a helper function; its declaration is added on first use. */
  final String helper(String name, Supplier<String> declaration) {
    if (helpers.add(name)) {
      String text = declaration.get();
      declarations.append(text).append('\n');
    }
    return name;
  }

  private String leaf(Term term) {
    if (term instanceof Term.Bool truth) {
      return String.valueOf(truth.value());
    } else if (term instanceof Term.Floating number) {
      return floating(number.value(), number.sort());
    }
    String name = "v" + names.size();
    names.put(term, name);
    if (term instanceof Term.TypeName) {
      return integer(Terms.integer(names.size()), Scalar.TOKEN);
    } else if (!(term instanceof Term.Bound)) {
      declarations
          .append("(declare-const ")
          .append(name)
          .append(' ')
          .append(sort(term.sort()))
          .append(")\n");
      if (term.sort().isBoundedNumber()) {
        written.put(term, name);
        conjuncts.add(typed(term));
      }
    }
    return name;
  }

  final String typed(Term term) {
    Interval bounds = Objects.requireNonNull(term.sort().interval());
    return call(
        "and",
        comparison(Op.LE, new Term.Int(bounds.low()), term),
        comparison(Op.LE, term, new Term.Int(bounds.high())));
  }

  private String compound(App app) {
    Term first = app.args().isEmpty() ? app : app.arg(0);
    return switch (app.op()) {
      case NOT -> operator("not", app);
      case AND -> operator("and", app);
      case OR -> operator("or", app);
      case IMPLIES -> operator("=>", app);
      case ITE -> operator("ite", app);
      case EQ ->
          first.sort().isInteger() ? comparison(Op.EQ, first, app.arg(1)) : operator("=", app);
      case FLOAT_EQ -> operator("fp.eq", app);
      case LT ->
          first.sort().isInteger()
              ? comparison(Op.LT, first, app.arg(1))
              : numeric("fp.lt", "<", app);
      case LE ->
          first.sort().isInteger()
              ? comparison(Op.LE, first, app.arg(1))
              : numeric("fp.leq", "<=", app);
      case ADD -> numeric("fp.add RNE", "+", app);
      case SUB -> numeric("fp.sub RNE", "-", app);
      case MUL -> numeric("fp.mul RNE", "*", app);
      case DIV -> numeric("fp.div RNE", "/", app);
      case NEG -> numeric("fp.neg", "-", app);
      case REM -> remainder(app);
      case TYPED -> typed(first);
      case CONVERT -> convert(app.sort(), first);
      case SELECT ->
          call("select", plain(first), value(app.arg(1), ((Sort.Mapping) first.sort()).index()));
      case STORE -> {
        Sort.Mapping map = (Sort.Mapping) app.sort();
        yield call(
            "store", plain(first), value(app.arg(1), map.index()), value(app.arg(2), map.value()));
      }
      case CONSTANT_MAP ->
          call(
              "(as const " + sort(app.sort()) + ")",
              value(first, ((Sort.Mapping) app.sort()).value()));
      case APPLY -> apply(app);
      case FORALL, EXISTS -> {
        String variables =
            app.args().subList(0, app.args().size() - 1).stream()
                .map(bound -> call(plain(bound), sort(bound.sort())))
                .collect(Collectors.joining(" ", "(", ")"));
        yield call(app.op() == Op.FORALL ? "forall" : "exists", variables, plain(app.last()));
      }
      default -> throw new IllegalArgumentException(app.op() + " of sort " + app.sort());
    };
  }

  /**
   * Whether floating-point arithmetic is written as functions of which only {@link FloatLemmas} are
   * known.
   */
  boolean abstractsFloats() {
    return false;
  }

  private String numeric(String onFloats, String onReals, App app) {
    if (abstractsFloats() && app.sort().isFloat() && app.op() != Op.NEG) {
      String sort = sort(app.sort());
      String name = app.op() + sort;
      String result =
          operator(
              helper(
                  name,
                  () -> "(declare-fun " + name + " (" + sort + " " + sort + ") " + sort + ")"),
              app);
      approximate();
      if (app.loose().isEmpty()) {
        fact(
            FloatLemmas.about(
                app.op(), plain(app.arg(0)), plain(app.arg(1)), result, floating(1, app.sort())));
      }
      return result;
    }
    return operator(app.arg(0).sort().isFloat() ? onFloats : onReals, app);
  }

  private String operator(String name, App app) {
    return call(name, app.args().stream().map(this::plain).toArray(String[]::new));
  }

  private String apply(App app) {
    String name = names.computeIfAbsent(app.symbol(), unused -> "f" + names.size());
    helper(
        name,
        () ->
            call(
                "declare-fun",
                name,
                app.args().stream()
                    .map(arg -> sort(arg.sort()))
                    .collect(Collectors.joining(" ", "(", ")")),
                sort(app.sort())));
    return app.args().isEmpty()
        ? name
        : call(name, app.args().stream().map(arg -> value(arg, arg.sort())).toArray(String[]::new));
  }

  /**
   * Java's floating remainder, known by its special cases, its sign and its size (JLS 15.17.3). A
   * model is held to its value by {@link Remainders}.
   */
  private String remainder(App app) {
    String sort = sort(app.sort());
    String name = "rem" + sort;
    String result =
        operator(
            helper(
                name, () -> "(declare-fun " + name + " (" + sort + " " + sort + ") " + sort + ")"),
            app);
    if (!Remainders.isChecked(app)) {
      approximate();
    } else {
      fact(
          "(let ((a "
              + plain(app.arg(0))
              + ") (b "
              + plain(app.arg(1))
              + ") (r "
              + result
              + "))"
              + " (ite (or (fp.isNaN a) (fp.isNaN b) (fp.isInfinite a) (fp.isZero b)) (fp.isNaN r)"
              + " (ite (fp.lt (fp.abs a) (fp.abs b)) (= r a)"
              + " (and (fp.lt (fp.abs r) (fp.abs b)) (= (fp.isNegative r) (fp.isNegative a))))))");
    }
    return result;
  }

  private String convert(Sort target, Term value) {
    if (value.sort().isInteger()) {
      return fromInteger(target, value);
    }
    return target == Scalar.REAL
        ? call("fp.to_real", plain(value))
        : call(toFloat(target), "RNE", plain(value));
  }

  /** Java's conversion of a float to int or long, as a bit-vector: it saturates, and NaN is 0. */
  final String truncate(Term value, int width) {
    BigInteger limit = BigInteger.ONE.shiftLeft(width - 1);
    return "(let ((x "
        + plain(value)
        + ")) (ite (fp.isNaN x) "
        + bits(BigInteger.ZERO, width)
        + " (ite (fp.geq x "
        + floating(limit.doubleValue(), value.sort())
        + ") "
        + bits(limit.subtract(BigInteger.ONE), width)
        + " (ite (fp.leq x "
        + floating(-limit.doubleValue(), value.sort())
        + ") "
        + bits(limit, width)
        + " ((_ fp.to_sbv "
        + width
        + ") RTZ x)))))";
  }

  static String toFloat(Sort sort) {
    return sort == Scalar.FLOAT ? "(_ to_fp 8 24)" : "(_ to_fp 11 53)";
  }

  private static String floating(double value, Sort sort) {
    return sort == Scalar.FLOAT
        ? call(toFloat(sort), bits(BigInteger.valueOf(Float.floatToIntBits((float) value)), 32))
        : call(toFloat(sort), bits(BigInteger.valueOf(Double.doubleToLongBits(value)), 64));
  }

  static String bits(BigInteger value, int width) {
    return "(_ bv" + value.mod(BigInteger.ONE.shiftLeft(width)) + " " + width + ")";
  }

  /** The number of bits that a wrap to the sort keeps. */
  static int storedBits(Sort sort) {
    Interval bounds = Objects.requireNonNull(sort.interval());
    return bounds.high().subtract(bounds.low()).bitLength();
  }

  static String call(String function, String... args) {
    return "(" + function + " " + String.join(" ", args) + ")";
  }
}
