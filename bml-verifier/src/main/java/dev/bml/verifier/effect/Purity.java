package dev.bml.verifier.effect;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.effect.Effects.Flag;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What calls give: whether that can be predicted, and whether it may be a new object. */
public final class Purity {
  private final EffectAnalysis analysis;
  private final Program program;

  Purity(EffectAnalysis analysis) {
    this.analysis = analysis;
    this.program = analysis.program();
  }

  /**
   * Whether a call may stand in a specification: it writes nothing, and its result is predictable.
   */
  public boolean isPure(Program.Target target) {
    Contract contract = target.contract();
    if (contract.isJdk()
        || target.method().model() != null
        || Policy.isEnumMember(target.method())) {
      return (contract.pure() && !contract.has(Modifier.UNPREDICTABLE))
          || Policy.isEnumMember(target.method());
    } else if (!contract.pure() && !target.isTransparent() && !target.method().isProtocol()) {
      return false;
    }
    if (contract.pure()) {
      // Code that is not understood is still held to "pure" by its own verification.
      CallEffects bodies = new CallEffects(analysis).behind(target);
      return !bodies.effects.has(Flag.UNPREDICTABLE) && !analysis.isUnpredictable(bodies.behind);
    }
    Effects effects = analysis.implementations(target);
    return effects.writesNothing() && !effects.has(Flag.UNPREDICTABLE);
  }

  /** Whether two calls of a pure method in one state may give two different objects. */
  public boolean mayAllocate(Program.Target target) {
    Contract contract = target.contract();
    if (!target.method().signature().returnType().isReference() || contract.getter() != null) {
      return target.method().isConstructor();
    }
    ClassSpec.ModelMethod model = target.method().model();
    if (model != null
        && !contract.isJdk()
        && model.hasBody()
        && (model.body() == null || Exprs.contains(model.body().expr(), Purity::mayMakeObject))) {
      return true;
    }
    return contract.isJdk()
        ? jdkMayAllocate(contract)
        : contract.promisesFresh()
            || !analysis.lambdas(target).isEmpty()
            || analysis.implementations(target).has(Flag.ALLOCATES);
  }

  private static boolean mayMakeObject(Expr expr) {
    return expr.type().isReference() && HeapUse.of(expr).mayAllocate();
  }

  /** What the JDK returns as a type variable, it was given before. */
  static boolean jdkMayAllocate(Contract contract) {
    Type result = contract.method().signature().returnType();
    return contract.promisesFresh()
        || (contract.method().model() == null
            && !result.equals(Type.ClassType.OBJECT)
            && !result.equals(JavaLang.CLASS));
  }

  /** Whether the value is an object that this very method has made, with a state of its own. */
  public boolean isNew(Code code, Slot value) {
    AbstractInsnNode origin = value.origin();
    if (!(origin instanceof MethodInsnNode call)) {
      return origin != null && Instructions.isAllocation(origin.getOpcode());
    } else if (call.owner.startsWith("[")) {
      return call.name.equals("clone");
    }
    List<Slot> operands = code.operands(code.index(call));
    boolean instance = call.getOpcode() != Opcodes.INVOKESTATIC;
    Program.Target target =
        program.target(
            Instructions.method(call),
            instance ? operands.get(0).type() : null,
            Instructions.isDispatched(call));
    if (target == null
        || !target.contract().isJdk()
        || (!target.fixed()
            && !program.dispatch().bodies(target.contract().type(), target.method()).isEmpty())) {
      return false;
    } else if (instance && target.contract().returnsThis()) {
      return isNew(code, operands.get(0));
    }
    boolean iterates =
        instance
            && JdkCollections.makesIterator(call)
            && program.hierarchy().isSubtype(operands.get(0).type(), JdkTypes.COLLECTION);
    return (iterates || value.type() instanceof Type.ArrayType)
        && (iterates
            || target
                .contract()
                .promises()
                .anyMatch(
                    promise ->
                        promise instanceof Expr.Fresh fresh
                            && fresh.operand() instanceof Expr.Result));
  }
}
