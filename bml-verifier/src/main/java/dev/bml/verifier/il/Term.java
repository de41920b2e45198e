package dev.bml.verifier.il;

import dev.bml.attributes.Type;
import dev.bml.verifier.il.Sort.Scalar;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value without side effects. Build compound terms with {@link Terms}, which simplifies them. */
public sealed interface Term {
  Sort sort();

  /** Bounds on an integer term, if any are known. */
  default @Nullable Interval interval() {
    return sort().interval();
  }

  /** The bound variables that occur here outside their quantifier. */
  default Set<Bound> loose() {
    return Set.of();
  }

  default boolean hasQuantifier() {
    return false;
  }

  default boolean is(Op op) {
    return this instanceof App app && app.op() == op;
  }

  /**
   * A variable.
   *
   * @param temporary whether it is set in one place, which comes before each of its uses
   */
  record Var(String name, Sort sort, boolean temporary) implements Term {
    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Var v && name.equals(v.name) && sort.equals(v.sort);
    }
  }

  /** A quantifier's variable. */
  record Bound(String name, Sort sort) implements Term {
    /** Starts the names of those that run over a range, and so of those in the facts about them. */
    public static final String RANGED = "q";

    @Override
    public Set<Bound> loose() {
      return Set.of(this);
    }
  }

  /** A truth value. */
  record Bool(boolean value) implements Term {
    @Override
    public Sort sort() {
      return Scalar.BOOL;
    }
  }

  /** An integer, or the null reference. */
  record Int(BigInteger value) implements Term {
    @Override
    public Sort sort() {
      return Scalar.INTEGER;
    }

    @Override
    public Interval interval() {
      return new Interval(value, value);
    }
  }

  /** A float or double. */
  record Floating(double value, Sort sort) implements Term {}

  /** A type, as a value. Different types are different values. */
  record TypeName(Type type) implements Term {
    @Override
    public Sort sort() {
      return Scalar.TOKEN;
    }
  }

  /** The reference to an interned string. */
  record Text(String value) implements Term {
    @Override
    public Sort sort() {
      return Scalar.REF;
    }
  }

  /** An operator with its operands. Terms share parts, so what is derived from them is kept. */
  final class App implements Term {
    private final Op op;
    private final Sort sort;
    private final String symbol;
    private final List<Term> args;
    private final int hash;
    private final @Nullable Interval interval;
    private final Set<Bound> loose;
    private final boolean hasQuantifier;

    App(Op op, Sort sort, String symbol, List<Term> args) {
      this.op = op;
      this.sort = sort;
      this.symbol = symbol;
      this.args = List.copyOf(args);
      this.hash =
          (op.name().hashCode() * 31 + symbol.hashCode()) * 0x9E3779B1
              + Integer.rotateLeft(this.args.hashCode(), 7);
      this.interval = Interval.of(op, sort, args);
      boolean binds = op == Op.FORALL || op == Op.EXISTS;
      boolean quantified = binds;
      Set<Bound> open = Set.of();
      for (Term arg : args) {
        quantified |= arg.hasQuantifier();
        if (!open.containsAll(arg.loose())) {
          open = new HashSet<>(open);
          open.addAll(arg.loose());
        }
      }
      if (binds) {
        args.subList(0, args.size() - 1).forEach(open::remove);
      }
      this.loose = open;
      this.hasQuantifier = quantified;
    }

    public Op op() {
      return op;
    }

    /** The function's name for {@link Op#APPLY}, and otherwise empty. */
    public String symbol() {
      return symbol;
    }

    public List<Term> args() {
      return args;
    }

    public Term arg(int index) {
      return args.get(index);
    }

    /** The last operand: a quantifier's body. */
    public Term last() {
      return args.get(args.size() - 1);
    }

    @Override
    public Sort sort() {
      return sort;
    }

    @Override
    public @Nullable Interval interval() {
      return interval;
    }

    @Override
    public Set<Bound> loose() {
      return loose;
    }

    @Override
    public boolean hasQuantifier() {
      return hasQuantifier;
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof App app
              && hash == app.hash
              && op == app.op
              && sort.equals(app.sort)
              && symbol.equals(app.symbol)
              && args.equals(app.args));
    }

    @Override
    public String toString() {
      return TermText.of(this);
    }
  }
}
