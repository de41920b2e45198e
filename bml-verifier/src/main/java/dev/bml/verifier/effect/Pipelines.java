package dev.bml.verifier.effect;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Follows lambdas through the streams, collectors and comparators that one method builds. */
public final class Pipelines {

  private Pipelines() {}

  /**
   * The instructions that made all the functions which a call is given, if they are in this method.
   */
  static Optional<List<AbstractInsnNode>> feeding(Code code, int call) {
    List<AbstractInsnNode> found = new ArrayList<>();
    return feeding(code, call, found) ? Optional.of(found) : Optional.empty();
  }

  private static boolean feeding(Code code, int index, List<AbstractInsnNode> found) {
    if (!(code.at(index) instanceof MethodInsnNode call)
        || JdkFunctions.runsOtherCode(call)
        || found.contains(call)) {
      return false;
    }
    found.add(call);
    List<Slot> operands = code.operands(index);
    List<Type> parameters = Instructions.method(call).signature().parameterTypes();
    int first = operands.size() - parameters.size();
    for (int i = 0; i < operands.size(); i++) {
      AbstractInsnNode origin = operands.get(i).origin();
      boolean function =
          JdkFunctions.holdsFunctions(
                  i < first ? Type.ofInternalName(call.owner) : parameters.get(i - first))
              && operands.get(i).type() != Type.Primitive.NULL;
      if (function && origin != null && LambdaSite.of(origin) != null) {
        found.add(origin);
      } else if (function
          && (origin == null
              || !isSource(code, origin)
              || !feeding(code, code.index(origin), found))) {
        return false;
      }
    }
    return true;
  }

  /** A function that comes out of a collection or an optional may be any. */
  private static boolean isSource(Code code, AbstractInsnNode origin) {
    return origin instanceof MethodInsnNode call
        && JdkFunctions.composes(call)
        && onlyUse(code, origin) >= 0;
  }

  /** Effects leave out what a method writes to its own new objects, which a lambda may read. */
  private static boolean onlyReads(EffectAnalysis analysis, AbstractInsnNode at) {
    Program.Target target =
        at instanceof MethodInsnNode call
            ? analysis
                .program()
                .target(Instructions.method(call), null, Instructions.isDispatched(call))
            : null;
    return at instanceof MethodInsnNode
        ? target != null && analysis.purity().isPure(target)
        : at.getOpcode() != Opcodes.PUTFIELD && !Instructions.isArrayStore(at.getOpcode());
  }

  private static int onlyUse(Code code, AbstractInsnNode origin) {
    int[] uses = Origins.uses(code, origin).toArray();
    return uses.length == 1 && code.at(uses[0]) instanceof MethodInsnNode ? uses[0] : -1;
  }

  /** The call that a lambda is handed to, if it goes nowhere else. */
  public static Optional<MethodInsnNode> taker(Code code, AbstractInsnNode lambda) {
    int use = onlyUse(code, lambda);
    return use < 0 ? Optional.empty() : Optional.of((MethodInsnNode) code.at(use));
  }

  /** Whether a lambda runs only within the expression that makes it, while nothing is written. */
  public static boolean runsAtOnce(EffectAnalysis analysis, Code code, AbstractInsnNode lambda) {
    int last = onlyUse(code, lambda);
    while (last >= 0
        && JdkFunctions.holdsFunctions(
            Instructions.method((MethodInsnNode) code.at(last)).signature().returnType())) {
      last = onlyUse(code, code.at(last));
    }
    if (last < code.index(lambda)
        || !(code.at(last) instanceof MethodInsnNode end)
        || !JdkFunctions.runsAtOnce(end)) {
      return false;
    }
    List<AbstractInsnNode> parts = feeding(code, last).orElse(List.of());
    return parts.contains(lambda)
        && IntStream.rangeClosed(code.index(lambda), last)
            .allMatch(
                i ->
                    code.isReachable(i)
                        && code.edges(i).size() == 1
                        && (parts.contains(code.at(i)) || onlyReads(analysis, code.at(i)))
                        && new EffectScan(analysis).of(code, i).writesNothing());
  }

  /**
   * The earlier stages of the stream whose elements a lambda is given, for as long as they only
   * select.
   */
  public static List<MethodInsnNode> upstream(Code code, AbstractInsnNode lambda) {
    List<MethodInsnNode> stages = new ArrayList<>();
    MethodInsnNode stage = taker(code, lambda).filter(JdkFunctions::passesElements).orElse(null);
    while (stage != null
        && JdkFunctions.isStream(stage.owner)
        && Instructions.isDispatched(stage)
        && (stages.isEmpty() || JdkFunctions.onlySelects(stage))
        && code.operands(code.index(stage)).get(0).origin() instanceof MethodInsnNode earlier
        && code.index(earlier) < code.index(stage)) {
      stages.add(earlier);
      stage = earlier;
    }
    return stages;
  }
}
