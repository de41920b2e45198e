package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.runtime.support.Boxes;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;

/** An earlier point of a run, such as a method's entry, at which values can be kept for later. */
public final class Moment {
  private final Host host;
  private final Functions functions;
  private final Variables variables;
  private final Assembler out;
  private final Predicate<Expr> known;
  private final boolean always;
  private final Map<Expr, Expr> kept = new HashMap<>();

  /** The variables of the method that is being checked. */
  public interface Variables {
    Local local(Expr variable);

    /** A new variable in a local of its own, which starts as zero or null. */
    Expr fresh(Type type);
  }

  /**
   * The code that keeps the values goes to {@code out}.
   *
   * @param known the variables that have the same meaning then as in the clause
   * @param always whether values are kept inside another check too
   */
  public Moment(
      Host host,
      Functions functions,
      Variables variables,
      Assembler out,
      Predicate<Expr> known,
      boolean always) {
    this.host = host;
    this.functions = functions;
    this.variables = variables;
    this.out = out;
    this.known = known;
    this.always = always;
  }

  boolean knows(Expr variable) {
    return known.test(variable);
  }

  /** What stands later for the value that a lowered expression has at this moment. */
  public Expr keep(Expr expr) {
    Expr later = kept.get(expr);
    if (later == null) {
      later = Traits.isLiteral(expr) ? expr : store(expr);
      kept.put(expr, later);
    }
    return later;
  }

  private Expr store(Expr expr) {
    Type type = expr.type();
    if (Traits.cannotFail(host.hierarchy(), expr)) {
      functions.push(out, expr, variables::local);
      return stored(type);
    }
    functions.call(out, functions.attempt(expr, always), variables::local);
    if (type != Type.Primitive.INT && type != Type.Primitive.LONG) {
      return Intrinsics.unbox(stored(Type.ClassType.OBJECT), type);
    }
    // The JIT compiler allocates no box that is taken apart at once.
    String kind = type == Type.Primitive.INT ? "int" : "long";
    out.op(Opcodes.DUP);
    out.call(Boxes.class, "failureIn");
    Expr failure = stored(Type.ClassType.OBJECT);
    out.call(Boxes.class, kind + "OrZero");
    return Intrinsics.call(Boxes.class, kind + "Unless", failure, stored(type));
  }

  /** A new variable with the value on the stack. */
  private Expr stored(Type type) {
    Expr variable = variables.fresh(type);
    out.store(variables.local(variable));
    return variable;
  }
}
