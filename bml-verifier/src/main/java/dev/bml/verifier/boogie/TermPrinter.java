package dev.bml.verifier.boogie;

import dev.bml.verifier.il.IlPrinter;
import dev.bml.verifier.il.Op;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Sort.Scalar;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.App;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.support.Unsupported;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Prints the terms of one procedure, and collects the declarations that they need. */
final class TermPrinter {
  /** Boogie has no sharing, so a term is printed as a tree. */
  private static final int MAX_CHARACTERS = 1 << 20;

  private final Map<String, String> declarations = new TreeMap<>();
  private final Map<String, String> locals = new TreeMap<>();
  private final Set<String> globals = new TreeSet<>();
  private final List<Term> bound = new ArrayList<>();

  /** The top-level declarations, by name. */
  Map<String, String> declarations() {
    return declarations;
  }

  Map<String, String> locals() {
    return locals;
  }

  Set<String> globals() {
    return globals;
  }

  /**
   * Bound variables are named by their depth, so formulas that differ only in those print alike.
   */
  String print(Term term) {
    if (term instanceof App app) {
      String text = compound(app);
      if (text.length() > MAX_CHARACTERS) {
        throw new Unsupported("a formula of more than " + MAX_CHARACTERS + " characters");
      }
      return text;
    } else if (term instanceof Var variable) {
      return variable(variable);
    } else if (term instanceof Term.Bound) {
      return "$k" + bound.lastIndexOf(term);
    } else if (term instanceof Term.Bool truth) {
      return String.valueOf(truth.value());
    } else if (term instanceof Term.Int number) {
      return number.value().signum() < 0 ? "(" + number.value() + ")" : number.value().toString();
    } else if (term instanceof Term.TypeName type) {
      String name = "$type." + Spelling.identifier(type.type().descriptor());
      return declare(
          name, "const unique " + name + ": Token; " + Spelling.comment(type.type().sourceName()));
    }
    String description =
        term instanceof Term.Text text
            ? "string " + text.value()
            : Prelude.name(term.sort()) + " " + IlPrinter.print(term);
    String name = Spelling.abbreviation(description, description);
    return declare(
        name,
        "const " + name + ": " + Prelude.type(term.sort()) + "; " + Spelling.comment(description));
  }

  private String declare(String name, String declaration) {
    declarations.put(name, declaration);
    return name;
  }

  private String variable(Var variable) {
    // What the translation makes for one method is temporary or numbered; the rest is the heap.
    boolean heap = !variable.temporary() && !variable.name().contains("#");
    String prefix = !heap ? "_" : variable.name().endsWith("[]") ? "Elements." : "Heap.";
    String name = prefix + Spelling.identifier(variable.name().replace("[]", heap ? "" : "["));
    String declaration =
        "var "
            + name
            + ": "
            + Prelude.type(variable.sort())
            + (variable.sort().isBoundedNumber()
                ? " where $is" + Prelude.name(variable.sort()) + "(" + name + ")"
                : "")
            + ";";
    if (heap) {
      globals.add(name);
      return declare(name, declaration);
    }
    locals.put(name, declaration);
    return name;
  }

  private String compound(App app) {
    if (app.op() == Op.APPLY) {
      return function(app.symbol(), app);
    }
    Sort operands = app.arg(0).sort();
    boolean whole = operands.isInteger();
    return switch (app.op()) {
      case NOT ->
          app.arg(0) instanceof App equation && equation.op() == Op.EQ
              ? infix("!=", equation)
              : "!" + print(app.arg(0));
      case AND -> infix("&&", app);
      case OR -> infix("||", app);
      case IMPLIES -> infix("==>", app);
      case EQ -> infix("==", app);
      case ITE ->
          "(if "
              + print(app.arg(0))
              + " then "
              + print(app.arg(1))
              + " else "
              + print(app.arg(2))
              + ")";
      case LT -> numeric("<", app);
      case LE -> numeric("<=", app);
      case ADD -> numeric("+", app);
      case SUB -> numeric("-", app);
      case MUL -> numeric("*", app);
      case NEG -> operands.isFloat() ? opaque(app) : "(-" + print(app.arg(0)) + ")";
      case DIV -> whole ? call("$div", app) : numeric("/", app);
      case REM -> whole ? call("$rem", app) : opaque(app);
      case FITS -> print(app.arg(0));
      case WRAP -> narrow(app.sort(), print(app.arg(0)));
      case TYPED -> call("$is" + Prelude.name(operands), app);
      case BIT_AND, BIT_OR, BIT_XOR -> bitwise(app);
      case SHL, SHR, USHR -> shift(app);
      case CONVERT -> convert(app);
      case SELECT -> print(app.arg(0)) + "[" + print(app.arg(1)) + "]";
      case STORE -> print(app.arg(0)) + "[" + print(app.arg(1)) + " := " + print(app.arg(2)) + "]";
      case CONSTANT_MAP -> constantMap(app);
      case FORALL, EXISTS -> quantified(app);
      case FLOAT_EQ, APPLY -> opaque(app);
    };
  }

  private String infix(String operator, App app) {
    return app.args().stream()
        .map(this::print)
        .collect(Collectors.joining(" " + operator + " ", "(", ")"));
  }

  private String call(String function, App app) {
    return app.args().stream()
        .map(this::print)
        .collect(Collectors.joining(", ", function + "(", ")"));
  }

  private String numeric(String operator, App app) {
    return app.arg(0).sort().isFloat() ? opaque(app) : infix(operator, app);
  }

  private static String narrow(Sort sort, String value) {
    return sort.isBoundedNumber() ? "$to" + Prelude.name(sort) + "(" + value + ")" : value;
  }

  private String opaque(App app) {
    return function(
        "operator " + app.op().name().toLowerCase(Locale.ROOT) + " to " + Prelude.name(app.sort()),
        app);
  }

  private String function(String symbol, App app) {
    if (Prelude.DECLARED.stream().anyMatch(known -> known.heads(app))) {
      return call("$" + symbol, app);
    }
    String signature =
        app.args().stream()
                .map(arg -> Prelude.type(arg.sort()))
                .collect(Collectors.joining(", ", "(", "): "))
            + Prelude.type(app.sort());
    String name = Spelling.abbreviation(symbol, symbol + signature);
    return call(
        declare(name, "function " + name + signature + "; " + Spelling.comment(symbol)), app);
  }

  private String convert(App app) {
    Sort from = app.arg(0).sort();
    if (from.isInteger() && app.sort() == Scalar.REAL) {
      return call("real", app);
    }
    return narrow(
        app.sort(),
        from == Scalar.REAL && app.sort().isInteger() ? call("$truncate", app) : opaque(app));
  }

  private String constantMap(App app) {
    Sort.Mapping map = (Sort.Mapping) app.sort();
    String name = "$all" + Spelling.identifier(Prelude.type(map).replace("]", "."));
    String value = Prelude.type(map.value());
    return call(
        declare(
            name,
            "function "
                + name
                + "("
                + value
                + "): "
                + Prelude.type(map)
                + ";\n"
                + "axiom (forall v: "
                + value
                + ", i: int :: {"
                + name
                + "(v)[i]} "
                + name
                + "(v)[i] == v);"),
        app);
  }

  private String quantified(App app) {
    int outer = bound.size();
    StringJoiner variables = new StringJoiner(", ");
    for (Term variable : app.args().subList(0, app.args().size() - 1)) {
      bound.add(variable);
      variables.add(print(variable) + ": " + Prelude.type(variable.sort()));
    }
    String body = print(app.last());
    bound.subList(outer, bound.size()).clear();
    return (app.op() == Op.FORALL ? "(forall " : "(exists ") + variables + " :: " + body + ")";
  }

  private String bitwise(App app) {
    String a = print(app.arg(0));
    String b = print(app.arg(1));
    String both =
        app.arg(1) instanceof Term.Int mask
            ? masked(a, mask.value())
            : "$and(" + a + ", " + b + ")";
    return app.op() == Op.BIT_AND
        ? both
        : "(" + a + " + " + b + (app.op() == Op.BIT_OR ? " - " : " - 2 * ") + both + ")";
  }

  /** The bits from i up to j are (a mod 2^j) - (a mod 2^i). */
  private static String masked(String value, BigInteger mask) {
    StringBuilder sum = new StringBuilder(mask.signum() < 0 ? value : "0");
    for (int bit = mask.bitLength(); bit > 0; bit--) {
      if (mask.testBit(bit) != mask.testBit(bit - 1)) {
        sum.append(mask.testBit(bit) ? " - " : " + ")
            .append(value)
            .append(" mod ")
            .append(BigInteger.ONE.shiftLeft(bit));
      }
    }
    return "(" + sum + ")";
  }

  private String shift(App app) {
    int width = Prelude.size(app.sort()).bitLength() - 1;
    if (app.arg(1) instanceof Term.Int count) {
      return shiftBy(app, print(app.arg(0)), count.value().intValue() & (width - 1));
    }
    StringBuilder cases = new StringBuilder();
    for (int count = 1; count < width; count++) {
      cases
          .append("\n  if n mod ")
          .append(width)
          .append(" == ")
          .append(count)
          .append(" then ")
          .append(shiftBy(app, "a", count))
          .append(" else");
    }
    String name = "$" + app.op().name().toLowerCase(Locale.ROOT) + width;
    return call(
        declare(name, "function {:inline} " + name + "(a: int, n: int): int {" + cases + " a }"),
        app);
  }

  private static String shiftBy(App app, String value, int count) {
    BigInteger factor = BigInteger.ONE.shiftLeft(count);
    if (count == 0) {
      return value;
    } else if (app.op() == Op.SHL) {
      return narrow(app.sort(), value + " * " + factor);
    }
    return "("
        + (app.op() == Op.SHR ? value : "(" + value + " mod " + Prelude.size(app.sort()) + ")")
        + " div "
        + factor
        + ")";
  }
}
