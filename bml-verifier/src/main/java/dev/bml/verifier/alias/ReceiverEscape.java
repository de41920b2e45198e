package dev.bml.verifier.alias;

import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Whether a call may leave its receiver where other code can get hold of it. */
final class ReceiverEscape {
  private final EffectAnalysis analysis;
  private final boolean lasting;
  private final Set<MethodInfo> seen = new HashSet<>();

  /** With {@code lasting}, the lambdas and inner objects that the receiver keeps do not count. */
  ReceiverEscape(EffectAnalysis analysis, boolean lasting) {
    this.analysis = analysis;
    this.lasting = lasting;
  }

  boolean by(Program.Target target) {
    Contract contract = target.contract();
    return (!contract.isJdk() && !target.method().hasCode() && !contract.pure() && !lasting)
        || analysis.bodies(target).stream()
            .filter(method -> !method.isStatic() && !method.isLambda() && seen.add(method))
            .map(analysis.pointsTo().solution()::anyBody)
            .anyMatch(
                body ->
                    body == null || body.parameters.get(0).uses().stream().anyMatch(this::leaks));
  }

  private boolean leaks(Operation.Use use) {
    Operation op = use.op();
    Program.Target target = op.target();
    return switch (op.kind) {
      case READ, TEST, NULL_TEST, USE -> false;
      case WRITE -> use.operand() == op.operands.size() - 1;
      case RETURN -> !lasting;
      case LAMBDA -> !lasting || !isOnlyKept(op);
      case CALL ->
          target == null
              ? !lasting || !(op.at instanceof InvokeDynamicInsnNode)
              : op.hasReceiver() && use.operand() == 0
                  ? by(target)
                  : !lasting
                      || !target.method().isConstructor()
                      || !op.sources(0).stream().allMatch(this::isOnlyKept);
      default -> true;
    };
  }

  /** Whether a new object goes nowhere but into a field of the receiver, or back to the caller. */
  private boolean isOnlyKept(Operation made) {
    return made.kind != Operation.Kind.PARAMETER
        && made.uses().stream()
            .allMatch(
                use ->
                    switch (use.op().kind) {
                      case RETURN -> true;
                      case WRITE ->
                          !use.op().field().isStatic()
                              && use.op().sources(0).stream().allMatch(made.body::isThis);
                      case CALL ->
                          use.operand() == 0
                              && use.op().target() != null
                              && use.op().target().method().isConstructor();
                      default -> false;
                    });
  }
}
