package dev.bml.verifier.translate;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.spec.Env;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The variables for the locals, stack, ghost locals and loop counters of one run of a method's
 * code.
 */
public final class Variables {
  private final String prefix;
  private final Code code;

  Variables(Emitter out, Code code) {
    this.prefix = out.name("");
    this.code = code;
  }

  private Var variable(String kind, int number, Sort sort) {
    return new Var(kind + number + "_" + sort + prefix, sort, false);
  }

  public Var local(int slot, Type type) {
    return variable("local", slot, Sorts.onStack(type));
  }

  public Var stack(int position, Type type) {
    return variable("stack", position, Sorts.onStack(type));
  }

  Var ghost(Variable ghost) {
    return variable("ghost", ghost.id(), Sorts.of(ghost.type()));
  }

  /** The number of completed iterations of the loop at a node of the flow. */
  public Var count(int head) {
    return variable("count", head, Sort.Scalar.LONG);
  }

  /** What a clause before an instruction means by a local and the like. */
  public Env.Locals at(int index, List<Value> parameters, UnaryOperator<Term> when) {
    return expr -> {
      if (expr instanceof Expr.Local local) {
        return truth(local.type(), when.apply(local(local.slot(), local.type())));
      } else if (expr instanceof Expr.Stack entry) {
        return truth(entry.type(), stack(entry.index(), entry.type()));
      } else if (expr instanceof Expr.Old old) {
        return first(old.operand(), parameters);
      }
      return expr instanceof Expr.Ghost ghost
          ? ghost(ghost.variable())
          : expr instanceof Expr.Count loop
              ? count(code.size() + loop.point())
              : Terms.integer(code.depth(index));
    };
  }

  private static Term truth(Type type, Term value) {
    return type == Type.Primitive.BOOLEAN ? Terms.ne(value, Terms.ZERO) : value;
  }

  private Term first(Expr variable, List<Value> parameters) {
    int slot = code.method().isStatic() ? 0 : 1;
    for (Value parameter : parameters) {
      if (variable instanceof Expr.Local local && local.slot() == slot) {
        return parameter.term();
      }
      slot += code.local(0, slot).getSize();
    }
    throw new Unsupported(
        "the first value of " + BmlPrinter.print(variable) + ", which is not a parameter");
  }
}
