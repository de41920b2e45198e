package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Location;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.runtime.support.Boxes;
import dev.bml.runtime.support.Finding;
import dev.bml.verifier.program.JavaLang;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the values that a violation shows, and writes the expression that notes them. */
final class Watches {
  /** The {@link Finding} that they are noted in. */
  static final Expr FINDING =
      new Expr.Bound(
          new Variable(
              Integer.MIN_VALUE, "finding", new Type.ClassType(Assembler.nameOf(Finding.class))));

  private static final int MAX_WATCHES = 10;

  private final Lowering lowering;

  private Watches(Lowering lowering) {
    this.lowering = lowering;
  }

  /**
   * For a condition as it was written. Of a {@code \forall}, it shows the first instance that
   * fails.
   */
  static Expr noting(Expr condition, Lowering lowering) {
    return new Watches(lowering).noting(condition);
  }

  private Expr noting(Expr condition) {
    Expr notes = notes(condition, List.of());
    Expr.Quantified all = forall(condition);
    // Lowering the search as a whole gives it the same tables of old values as the check.
    return lowering.lower(all == null ? notes : Formulas.all(List.of(notes, witness(all))));
  }

  private static Expr.@Nullable Quantified forall(Expr condition) {
    if (condition instanceof Expr.Binary rule && rule.operator() == Expr.BinaryOperator.IMPLIES) {
      return forall(rule.right());
    }
    return condition instanceof Expr.Quantified all && all.quantifier() == Expr.Quantifier.FORALL
        ? Domains.normalised(all)
        : null;
  }

  private Expr witness(Expr.Quantified all) {
    Expr fails = Intrinsics.call(Boxes.class, "isViolated", Intrinsics.attempt(all.body()));
    Expr.Quantified inner = forall(all.body());
    Expr notes = notes(all.body(), all.variables());
    return Formulas.exists(
        all.variables(),
        all.range(),
        Formulas.all(
            inner == null ? List.of(fails, notes) : List.of(fails, notes, witness(inner))));
  }

  private Expr notes(Expr expr, List<Variable> first) {
    Set<Expr> watched = new LinkedHashSet<>();
    first.forEach(variable -> watched.add(new Expr.Bound(variable)));
    collect(expr, List.of(), watched);
    List<Expr> notes = new ArrayList<>();
    for (Expr watch : watched) {
      if (notes.size() < MAX_WATCHES) {
        notes.add(
            Intrinsics.call(
                Finding.class,
                "note",
                FINDING,
                new Expr.StringLiteral(
                    watch instanceof Expr.AtLoopEntry earlier
                        ? BmlPrinter.print(earlier.operand()) + " (before)"
                        : BmlPrinter.print(watch)),
                Intrinsics.attempt(watch)));
      }
    }
    return Formulas.all(notes);
  }

  /** The outermost reads and calls, and their indexes and arguments. */
  private static void collect(Expr expr, List<Variable> unbound, Set<Expr> watched) {
    boolean shown = isWorthShowing(expr) && !Traits.mentions(expr, unbound);
    if (shown) {
      watched.add(expr);
    }
    for (Location location :
        expr instanceof Expr.NotModified clause ? clause.locations() : List.<Location>of()) {
      if (location instanceof Location.Field named) {
        Expr read = new Expr.Field(named.receiver(), named.field());
        collect(read, unbound, watched);
        collect(new Expr.Old(read), unbound, watched);
      }
    }
    if (expr instanceof Expr.Old
        || expr instanceof Expr.AtLoopEntry
        || expr instanceof Expr.NotModified) {
      return;
    }
    List<Variable> inner = Stream.concat(unbound.stream(), Traits.binds(expr).stream()).toList();
    for (Expr child : Exprs.children(expr)) {
      if (!(shown && (expr instanceof Expr.Field || expr instanceof Expr.Length))) {
        collect(child, inner, watched);
      }
    }
  }

  private static boolean isWorthShowing(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return !Intrinsics.isSupport(call.method().owner())
          && JavaLang.unboxed(Type.ofInternalName(call.method().owner())) == null;
    }
    return (Traits.isVariable(expr) && !(expr instanceof Expr.This))
        || (expr instanceof Expr.Quantified fold && fold.type() != Type.Primitive.BOOLEAN)
        || expr instanceof Expr.Field
        || expr instanceof Expr.Element
        || expr instanceof Expr.Length
        || expr instanceof Expr.Old
        || expr instanceof Expr.AtLoopEntry;
  }
}
