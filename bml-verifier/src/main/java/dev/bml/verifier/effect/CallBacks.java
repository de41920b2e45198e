package dev.bml.verifier.effect;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Which of the program's methods run where the JDK is called. A <em>hook</em> is an override that
 * the JDK's own code calls, as {@code isEmpty} calls {@code size}. The JDK's contracts do not hold
 * for objects with hooks.
 */
public interface CallBacks {
  /**
   * Whether the class inherits code of the JDK's that has state, or is written over its methods.
   */
  boolean isBuiltOnJdk(ClassInfo type);

  /** The hooks that void the contract of a JDK method which takes an operand as {@code seenAs}. */
  List<MethodInfo> through(Contract contract, Type operand, Type seenAs);

  /** The hooks of the receivers for which a dispatched call runs the JDK's body. */
  List<MethodInfo> behind(Program.Target target);

  /** The contracts in scope that a call through a declaration out of scope may come under. */
  List<Contract> overriders(Program.Target target);

  /** The overrides with preconditions that the JDK may call, knowing nothing of those. */
  List<Contract> demanding(Type operand, Type seenAs);

  /** The effects of a call together with those of the hooks that it runs. */
  Effects with(Effects call, List<MethodInfo> hooks);

  /**
   * The effects of the program's code that a call of the JDK runs. Of its functions only what they
   * rely on, since the contract has a case for those that write.
   */
  Effects effects(Contract contract, List<Type> types, @Nullable AbstractInsnNode at);

  /** The methods among that code. */
  Set<MethodInfo> called(Contract contract, List<Type> types, @Nullable AbstractInsnNode at);

  /** Whether a method asks more of its callers than that its arguments are not null. */
  static boolean isDemanding(Contract contract) {
    return contract.hasPrecondition()
        && contract.cases().stream()
            .noneMatch(
                each ->
                    each.spec().premises().stream()
                        .filter(premise -> premise.variable() == null)
                        .flatMap(premise -> premise.clause().expr().conjuncts().stream())
                        .allMatch(CallBacks::asksOnlyForAnObject));
  }

  private static boolean asksOnlyForAnObject(Expr conjunct) {
    return conjunct.equals(Expr.BooleanLiteral.TRUE)
        || (conjunct instanceof Expr.Binary test
            && test.operator() == Expr.BinaryOperator.NOT_EQUAL
            && test.left() instanceof Expr.Parameter
            && test.right() instanceof Expr.NullLiteral);
  }
}
