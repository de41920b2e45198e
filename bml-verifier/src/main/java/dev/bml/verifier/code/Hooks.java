package dev.bml.verifier.code;

import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.Dispatch;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;

/**
 * Overrides with side effects of methods that the JDK takes to be pure. The JDK's own code calls
 * them, as {@code isEmpty} calls {@code size}, so its contracts do not hold for such objects.
 */
public final class Hooks {
  private final Analysis analysis;
  private final List<MethodInfo> overrides;

  Hooks(Analysis analysis, List<MethodInfo> methods) {
    this.analysis = analysis;
    this.overrides =
        methods.stream()
            .filter(
                method ->
                    method.isVirtual() && !method.isProtocol() && Dispatch.bridged(method) == null)
            .filter(
                method ->
                    analysis.program().dispatch().declarations(method.owner(), method).stream()
                        .anyMatch(above -> above.owner().isJdk() && above.has(Modifier.PURE)))
            .toList();
  }

  /** The hooks that a JDK method can reach through an operand, which it takes as {@code seenAs}. */
  public List<MethodInfo> through(Type operand, Type seenAs) {
    Hierarchy hierarchy = analysis.program().hierarchy();
    return seenAs.equals(Type.ClassType.OBJECT)
        ? List.of()
        : overrides.stream()
            .filter(
                hook ->
                    hierarchy.isSubtype(hook.owner().type(), operand)
                        || hierarchy.isSubtype(operand, hook.owner().type()))
            .filter(hook -> !analysis.effects(hook).writesNothing())
            .toList();
  }

  /** The effects of a call together with those of the hooks that it runs. */
  public Effects with(Effects call, List<MethodInfo> hooks) {
    Effects all = new Effects();
    all.add(call);
    hooks.forEach(hook -> all.add(analysis.effects(hook)));
    return all;
  }
}
