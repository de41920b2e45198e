package dev.bml.verifier.effect;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/**
 * Bounds a call by the code that it can reach. A frame holds only where its precondition does, so
 * none but the JDK's is taken in place of code.
 */
public final class CodeEffects {
  private CodeEffects() {}

  /** The types are the receiver's, if any, and the arguments'. */
  public static Effects of(
      EffectAnalysis analysis,
      Program.Target target,
      List<Type> types,
      @Nullable AbstractInsnNode at) {
    Effects all = new Effects();
    Set<MethodInfo> seen = new HashSet<>();
    Deque<CallEffects> work = new ArrayDeque<>();
    work.add(
        new CallEffects(analysis).call(target, types, target.method().isConstructor(), false, at));
    while (!work.isEmpty()) {
      CallEffects scan = work.pop();
      if (scan.hidesCode
          || scan.effects.has(Effects.Flag.WRITES_ALL)
          || seen.size() > EffectAnalysis.MAX_REACHED) {
        return Effects.unknown();
      }
      all.add(scan.effects);
      Stream.concat(scan.callees.stream(), scan.behind.stream())
          .filter(seen::add)
          .forEach(method -> work.add(analysis.scan(method)));
    }
    return all;
  }
}
