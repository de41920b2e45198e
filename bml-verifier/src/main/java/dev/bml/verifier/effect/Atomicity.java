package dev.bml.verifier.effect;

import dev.bml.attributes.BadInputException;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Whether code that throws has written nothing by then, as a method that checks its arguments
 * first.
 */
public final class Atomicity {
  private static final int MAX_DEPTH = 4;

  private Atomicity() {}

  /** Whether that goes for every body at hand that the call can reach, and there is one. */
  public static boolean failsCleanly(EffectAnalysis analysis, Program.Target target) {
    try {
      return failsCleanly(analysis, target, 0);
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return false;
    }
  }

  private static boolean failsCleanly(
      EffectAnalysis analysis, Program.@Nullable Target target, int depth) {
    Set<MethodInfo> bodies =
        target == null || target.contract().isJdk() || depth > MAX_DEPTH
            ? Set.of()
            : analysis.bodies(target);
    return !bodies.isEmpty()
        && bodies.stream().allMatch(body -> failsCleanly(analysis, analysis.code(body), depth));
  }

  private static boolean failsCleanly(EffectAnalysis analysis, Code code, int depth) {
    if (!analysis.effects(code.method()).has(Effects.Flag.THROWS)) {
      return true;
    } else if (code.hasHandlers() || !analysis.program().policy().answersForItself(code.method())) {
      return false;
    }
    BitSet written = new BitSet();
    for (int i = 0; i < code.size(); i++) {
      if (!code.isReachable(i)) {
        continue;
      }
      Effects effects = new EffectScan(analysis).of(code, i);
      if (effects.has(Effects.Flag.THROWS)
          && (written.get(i)
              || !(effects.writesNothing() || calleeFailsCleanly(analysis, code, i, depth)))) {
        return false;
      }
      for (int next :
          written.get(i) || !effects.writesNothing()
              ? code.edges(i).values()
              : List.<Integer>of()) {
        if (next <= i) {
          return false;
        }
        written.set(next);
      }
    }
    return true;
  }

  private static boolean calleeFailsCleanly(
      EffectAnalysis analysis, Code code, int index, int depth) {
    return code.at(index) instanceof MethodInsnNode call
        && failsCleanly(
            analysis,
            analysis
                .program()
                .target(Instructions.method(call), null, Instructions.isDispatched(call)),
            depth + 1);
  }
}
