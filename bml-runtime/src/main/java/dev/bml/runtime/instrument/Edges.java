package dev.bml.runtime.instrument;

import dev.bml.attributes.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Puts code on the edges of a method. It stands just before the instruction that the edge leads to,
 * so that a violation passes through the same {@code finally} blocks as that one's exceptions.
 */
final class Edges {
  private final MethodNode method;
  private final Alignment alignment;
  private final List<Detour> detours = new ArrayList<>();

  private record Detour(Consumer<LabelNode> redirect, InsnList code, AbstractInsnNode target) {}

  Edges(MethodNode method, Alignment alignment) {
    this.method = method;
    this.alignment = alignment;
  }

  /** Nothing changes until {@link #finish}, so that each edge is found as it was. */
  void add(Edge edge, InsnList code) {
    if (edge instanceof Edge.Entry) {
      after(alignment.prologueEnd(), code);
    } else if (edge instanceof Edge.Next next) {
      after(alignment.instruction(next.instruction()), code);
    } else if (edge instanceof Edge.Jump taken) {
      JumpInsnNode jump = (JumpInsnNode) alignment.instruction(taken.instruction());
      from(jump.label, label -> jump.label = label, code);
    } else if (edge instanceof Edge.Handler handler) {
      TryCatchBlockNode row = method.tryCatchBlocks.get(handler.row());
      from(row.handler, label -> row.handler = label, code);
    } else if (edge instanceof Edge.Case entry) {
      AbstractInsnNode at = alignment.instruction(entry.instruction());
      List<LabelNode> labels =
          at instanceof TableSwitchInsnNode table
              ? table.labels
              : ((LookupSwitchInsnNode) at).labels;
      int index =
          at instanceof TableSwitchInsnNode table
              ? entry.key() - table.min
              : ((LookupSwitchInsnNode) at).keys.indexOf(entry.key());
      from(labels.get(index), label -> labels.set(index, label), code);
    } else if (alignment.instruction(((Edge.Default) edge).instruction())
        instanceof TableSwitchInsnNode table) {
      from(table.dflt, label -> table.dflt = label, code);
    } else {
      LookupSwitchInsnNode lookup =
          (LookupSwitchInsnNode) alignment.instruction(((Edge.Default) edge).instruction());
      from(lookup.dflt, label -> lookup.dflt = label, code);
    }
  }

  private void after(@Nullable AbstractInsnNode source, InsnList code) {
    if (source == null) {
      from(
          method.instructions.getFirst(),
          label -> method.instructions.insert(new JumpInsnNode(Opcodes.GOTO, label)),
          code);
    } else {
      from(
          source.getNext(),
          label -> method.instructions.insert(source, new JumpInsnNode(Opcodes.GOTO, label)),
          code);
    }
  }

  /** The probes of a coverage tool that lie on the way are copied to the detour. */
  private void from(AbstractInsnNode start, Consumer<LabelNode> redirect, InsnList code) {
    InsnList detour = new InsnList();
    AbstractInsnNode at = start;
    while (!alignment.isOriginal(at)) {
      if (at.getOpcode() >= 0 && !(at instanceof JumpInsnNode)) {
        detour.add(at.clone(Map.of()));
      }
      at = at instanceof JumpInsnNode jump ? jump.label : at.getNext();
    }
    detour.add(code);
    detours.add(new Detour(redirect, detour, at));
  }

  void finish() {
    Map<AbstractInsnNode, LabelNode> rejoin = new HashMap<>();
    for (Detour detour : detours) {
      LabelNode target = rejoin.get(detour.target());
      if (target == null) {
        target = new LabelNode();
        rejoin.put(detour.target(), target);
        method.instructions.insertBefore(detour.target(), target);
      }
      LabelNode start = new LabelNode();
      detour.code().insert(start);
      detour.code().insert(new JumpInsnNode(Opcodes.GOTO, target));
      method.instructions.insertBefore(target, detour.code());
      detour.redirect().accept(start);
    }
  }
}
