package dev.bml.verifier.bytecode;

import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.verifier.program.Bootstrap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The jump with which a pattern switch goes on after a guard has failed. Taking it as a switch of
 * its own, over the later labels, keeps the flow free of a loop that nobody could annotate.
 *
 * @param matcher the {@code invokedynamic} that finds the label, just before the switch
 * @param firstLabel the first label that is still to be tried
 */
public record SwitchRestart(int matcher, int firstLabel) {
  /** The shape is {@code restart = k; goto head; head: switch (match(selector, restart))}. */
  public static @Nullable SwitchRestart at(Code code, int index) {
    if (code.at(index).getOpcode() != Opcodes.GOTO || index < 2) {
      return null;
    }
    int head = code.index(((JumpInsnNode) code.at(index)).label);
    if (head + 3 >= index
        || code.at(head).getOpcode() != Opcodes.ALOAD
        || !(code.at(head + 1) instanceof VarInsnNode restart)
        || !(code.at(head + 2) instanceof InvokeDynamicInsnNode matcher)
        || Bootstrap.of(matcher) != Bootstrap.PATTERN_SWITCH
        || !(code.at(head + 3) instanceof TableSwitchInsnNode
            || code.at(head + 3) instanceof LookupSwitchInsnNode)
        || !code.isReachable(index)
        || Instructions.writtenLocal(code.at(index - 1)) != restart.var
        || !code.at(index - 2).equals(code.local(index, restart.var).origin())
        || !(Instructions.literal(code.at(index - 2)) instanceof Expr.IntegerLiteral label)) {
      return null;
    }
    Set<Edge> skipped =
        Set.of(
            new Edge.Jump(index),
            new Edge.Next(head),
            new Edge.Next(head + 1),
            new Edge.Next(head + 2));
    return code.method().points().stream()
            .flatMap(point -> point.edges().stream())
            .anyMatch(skipped::contains)
        ? null
        : new SwitchRestart(head + 2, label.value().intValue());
  }

  /** The edges of the switch that can still be taken. */
  Map<Edge, Integer> edges(Code code) {
    Map<Edge, Integer> edges = code.edges(matcher + 1);
    edges.keySet().removeIf(edge -> edge instanceof Edge.Case label && label.key() < firstLabel);
    return edges;
  }
}
