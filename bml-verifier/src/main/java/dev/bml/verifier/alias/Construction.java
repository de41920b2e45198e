package dev.bml.verifier.alias;

import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.pointsto.Body;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.pointsto.PointsTo;
import dev.bml.verifier.pointsto.Thing;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Memo;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AbstractInsnNode;

/** What other code can come by while an object or a class is being set up. Safe on many threads. */
public final class Construction {
  private final EffectAnalysis analysis;
  private final PointsTo pointsTo;
  private final Memo<FieldInfo, List<Operation>> earlier = new Memo<>();
  private final Memo<FieldInfo, Set<Body>> runEarlier = new Memo<>();

  Construction(EffectAnalysis analysis) {
    this.analysis = analysis;
    this.pointsTo = analysis.pointsTo();
  }

  /**
   * Whether a call may leave its receiver where other code can get hold of it. With {@code
   * lasting}, the lambdas and inner objects that the receiver keeps do not count.
   */
  public boolean leaksReceiver(Program.Target target, boolean lasting) {
    return new ReceiverEscape(analysis, lasting).by(target);
  }

  /**
   * Whether a constructor puts an operand anywhere but into its own object, or that is an
   * exception.
   */
  public boolean passesOn(AbstractInsnNode call, int operand) {
    Operation op = pointsTo.solution().at(call);
    return op != null && new ReceiverEscape(analysis, true).byConstructor(op, operand);
  }

  /** Whether an operand can be an object that leads to the receiver of the instruction's method. */
  public boolean leadsToThis(AbstractInsnNode at, int operand) {
    Operation op = pointsTo.solution().at(at);
    if (op == null
        || op.body.method.isStatic()
        || operand >= op.operands.size()
        || op.sources(operand).stream()
            .allMatch(source -> source.kind == Operation.Kind.PARAMETER)) {
      return false;
    }
    Set<Thing> self = op.body.parameters.get(0).things();
    return op.things(operand).stream()
        .flatMap(thing -> pointsTo.solution().referredToBy(thing).stream())
        .anyMatch(thing -> thing.mayBeAmong(self));
  }

  /**
   * Whether other code is given the object, or is run for a class, before a final field gets its
   * value.
   */
  boolean isSetLate(FieldInfo field) {
    return !earlier(field).isEmpty();
  }

  /** Whether the method can run before that, and so see the field change. */
  public boolean runsBeforeItIsSet(MethodInfo method, FieldInfo field) {
    return isSetLate(field)
        && runEarlier
            .get(
                field,
                unused ->
                    pointsTo
                        .calls()
                        .reachedFrom(
                            earlier(field).stream()
                                .flatMap(op -> pointsTo.calls().runs(op).stream())
                                .toList(),
                            Set.of(field.owner())))
            .contains(pointsTo.solution().body(method));
  }

  private List<Operation> earlier(FieldInfo field) {
    return earlier.get(
        field,
        unused ->
            field.owner().methods().stream()
                .filter(
                    method ->
                        field.isFinal()
                            && (field.isStatic() ? method.isInitializer() : method.isConstructor()))
                .flatMap(method -> Stream.ofNullable(pointsTo.solution().body(method)))
                .flatMap(
                    body -> before(body, field).filter(op -> field.isStatic() || handsOnThis(op)))
                .toList());
  }

  private static Stream<Operation> before(Body body, FieldInfo field) {
    return body.ops.stream()
        .limit(
            body.ops(Operation.Kind.WRITE)
                .filter(write -> write.field().equals(field))
                .mapToInt(body.ops::indexOf)
                .max()
                .orElse(0));
  }

  private boolean handsOnThis(Operation op) {
    return op.body.parameters.get(0).uses().stream()
        .anyMatch(
            use ->
                use.op().equals(op)
                    && switch (op.kind) {
                      case READ, TEST, NULL_TEST -> false;
                      case WRITE -> use.operand() == op.operands.size() - 1;
                      case CALL ->
                          op.target() == null
                              || use.operand() > 0
                              || !op.target().method().isConstructor()
                              || leaksReceiver(op.target(), false);
                      default -> true;
                    });
  }
}
