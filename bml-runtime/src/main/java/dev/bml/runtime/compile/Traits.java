package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What can be said of an expression without running it. */
public final class Traits {
  private static final Set<String> VALUE_CLASSES =
      Set.of("java/lang/String", "java/lang/Math", "java/lang/StrictMath");

  private Traits() {}

  /** Whether its value comes from the code around it. */
  static boolean isVariable(Expr expr) {
    return expr instanceof Expr.This
        || expr instanceof Expr.Parameter
        || expr instanceof Expr.Local
        || expr instanceof Expr.Ghost
        || expr instanceof Expr.Bound
        || expr instanceof Expr.Result
        || expr instanceof Expr.Thrown
        || expr instanceof Expr.Count;
  }

  static boolean isLiteral(Expr expr) {
    return expr instanceof Expr.BooleanLiteral
        || expr instanceof Expr.IntegerLiteral
        || expr instanceof Expr.FloatLiteral
        || expr instanceof Expr.StringLiteral
        || expr instanceof Expr.NullLiteral
        || expr instanceof Expr.NamedConstant;
  }

  /** The variables that it does not bind itself, in the order of their first use. */
  public static Set<Expr> freeVariables(Expr expr) {
    Set<Expr> free = new LinkedHashSet<>();
    if (isVariable(expr)) {
      free.add(expr);
    }
    for (Expr child : Exprs.children(expr)) {
      free.addAll(freeVariables(child));
    }
    for (Variable variable : binds(expr)) {
      free.remove(new Expr.Bound(variable));
    }
    return free;
  }

  static List<Variable> binds(Expr expr) {
    return expr instanceof Expr.Quantified quantified
        ? quantified.variables()
        : expr instanceof Expr.Let let ? List.of(let.variable()) : List.of();
  }

  static boolean mentions(Expr expr, Collection<Variable> variables) {
    return Exprs.contains(
        expr, part -> part instanceof Expr.Bound bound && variables.contains(bound.variable()));
  }

  /** Whether it is plain that it has a value, and runs no method. */
  static boolean isTotal(Expr expr) {
    return isVariable(expr) || isLiteral(expr);
  }

  /**
   * Whether the method is of a final class of the JDK, and can neither read the heap nor call back.
   */
  static boolean isOfValues(Expr.Call call) {
    String owner = call.method().owner();
    if (!VALUE_CLASSES.contains(owner) && JavaLang.unboxed(Type.ofInternalName(owner)) == null) {
      return false;
    }
    for (Type parameter : call.method().signature().parameterTypes()) {
      if (parameter.isReference()
          && !parameter.equals(Type.ClassType.STRING)
          && !call.method().signature().equals(JavaLang.EQUALS)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it takes a few steps, none of which can reach another check. */
  static boolean isQuiet(Hierarchy hierarchy, Expr expr) {
    return !Exprs.contains(expr, part -> isLoud(hierarchy, part));
  }

  /** Whether the node itself, apart from its operands, keeps an expression from being quiet. */
  static boolean isLoud(Hierarchy hierarchy, Expr part) {
    return part instanceof Expr.Call call
        ? !isOfValues(call) && !Intrinsics.isQuiet(call)
        : part instanceof Expr.Field read
            ? hierarchy.field(read.field()).isModel()
            : part instanceof Expr.New
                || part instanceof Expr.Concat
                || part instanceof Expr.Quantified
                || part instanceof Expr.InvariantFor;
  }

  /** Whether it is a variable, a constant, or a Java field of {@code this}. */
  public static boolean cannotFail(Hierarchy hierarchy, Expr expr) {
    return isTotal(expr)
        || (expr instanceof Expr.Field read
            && read.receiver() instanceof Expr.This
            && hierarchy.field(read.field()).node() != null);
  }
}
