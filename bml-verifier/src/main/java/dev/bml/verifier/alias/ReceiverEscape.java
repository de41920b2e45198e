package dev.bml.verifier.alias;

import dev.bml.attributes.Type;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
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
  private final Set<Operation> arguments = new HashSet<>();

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

  /** The same for an argument of a constructor, which may keep it in its own object. */
  boolean byConstructor(Operation call, int operand) {
    Program.Target target = call.target();
    return target == null
        || analysis
            .program()
            .hierarchy()
            .isSubtype(target.method().owner().type(), Type.ClassType.THROWABLE)
        || call.callees.stream()
            .filter(body -> arguments.add(body.parameters.get(operand)))
            .flatMap(body -> body.parameters.get(operand).uses().stream())
            .anyMatch(
                use ->
                    !isStoredInOwnObject(use)
                        && (isChained(use.op())
                            ? byConstructor(use.op(), use.operand())
                            : leaks(use)));
  }

  private static boolean isStoredInOwnObject(Operation.Use use) {
    Operation op = use.op();
    return op.kind == Operation.Kind.WRITE
        && !op.field().isStatic()
        && op.sources(0).stream().allMatch(op.body::isThis);
  }

  private static boolean isChained(Operation op) {
    return op.target() != null
        && op.target().method().isConstructor()
        && op.sources(0).stream().allMatch(op.body::isThis);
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
              : (op.hasReceiver() && use.operand() == 0)
                  ? by(target)
                  : !lasting
                      || !target.method().isConstructor()
                      || byConstructor(op, use.operand())
                      || !op.sources(0).stream().allMatch(this::isOnlyKept);
      default -> true;
    };
  }

  private static boolean isTakenOut(Body body, FieldInfo field) {
    return body.ops(Operation.Kind.READ)
        .filter(read -> read.field().equals(field))
        .flatMap(read -> read.uses().stream())
        .anyMatch(
            use ->
                use.operand() > 0
                    || (use.op().kind == Operation.Kind.WRITE
                        ? use.op().field().isStatic()
                        : use.op().kind == Operation.Kind.CALL && !use.op().hasReceiver()));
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
                          isStoredInOwnObject(use) && !isTakenOut(made.body, use.op().field());
                      case CALL ->
                          use.operand() == 0
                              && use.op().target() != null
                              && use.op().target().method().isConstructor();
                      default -> false;
                    });
  }
}
