package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import org.objectweb.asm.tree.LabelNode;

/** Compiles the operands of an expression, for the classes that compile one kind of it. */
interface Operands {
  /** How {@link #push} leaves the value. */
  Repr reprOf(Expr expr);

  /** Pushes the value. A reference has the type that {@link Host#descriptor} gives. */
  void push(Expr expr);

  /** Pushes a number in another form. What does not fit is cut off, as by Java's casts. */
  void push(Expr expr, Repr wanted);

  /** Pushes the value as a variable of the type holds it. */
  void pushAs(Expr expr, Type type);

  /** Jumps if the condition has this value. */
  void jumpIf(Expr condition, boolean value, LabelNode target);

  /** From now on, the variable is in the local. */
  void bind(Variable variable, Local local);

  Local local(Expr variable);

  /** Casts the value on the stack, whose descriptor is known, unless it has the type already. */
  void castIfOther(String known, Type wanted);
}
