package dev.bml.runtime.instrument;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Formulas;
import dev.bml.runtime.compile.Lowering;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/**
 * A method while it gets its checks.
 *
 * @param info the method as the compiler wrote it
 * @param node its code, which is changed
 * @param lowering with {@code \old} meaning the method's entry
 */
record Body(
    MethodInfo info, MethodNode node, MethodLocals locals, Lowering lowering, Occasions occasions) {
  Assembler stretch() {
    return new Assembler(node);
  }

  /**
   * A subclass's overrides cannot answer yet when a constructor ends, so a clause that asks waits.
   */
  Conjunct meaning(Hierarchy hierarchy, Conjunct conjunct) {
    if (!info.isConstructor()
        || info.owner().is(Opcodes.ACC_FINAL)
        || !Exprs.contains(conjunct.condition(), part -> asksSubclass(hierarchy, part))) {
      return conjunct;
    }
    Type own = info.owner().type();
    return conjunct.given(
        Formulas.test(
            Expr.BinaryOperator.EQUAL,
            new Expr.TypeOf(new Expr.This(own)),
            new Expr.TypeLiteral(own)));
  }

  private static boolean asksSubclass(Hierarchy hierarchy, Expr expr) {
    if (expr instanceof Expr.Field read) {
      return read.receiver() instanceof Expr.This && hierarchy.field(read.field()).isModel();
    }
    return (expr instanceof Expr.Call || expr instanceof Expr.InvariantFor)
        && Exprs.children(expr).stream().anyMatch(Expr.This.class::isInstance);
  }

  /** Whether a variable has its value when the method starts. A new object cannot be read yet. */
  static boolean knowsAtEntry(MethodInfo method, Expr variable) {
    return variable instanceof Expr.Parameter
        || (variable instanceof Expr.This && !method.isConstructor());
  }
}
