package dev.bml.attributes.check;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** A method's instructions, numbered as {@link Edge} counts them. */
public final class Instructions {
  private final MethodNode method;
  private final List<AbstractInsnNode> instructions = new ArrayList<>();
  private final Map<LabelNode, Integer> labels = new HashMap<>();

  public Instructions(MethodNode method) {
    this.method = method;
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LabelNode label) {
        labels.put(label, instructions.size());
      } else if (node.getOpcode() >= 0) {
        instructions.add(node);
      }
    }
  }

  public int size() {
    return instructions.size();
  }

  public AbstractInsnNode get(int index) {
    return instructions.get(index);
  }

  /** The instruction after the label, {@link #size} at the end, or -1 inside an instruction. */
  public int indexOf(LabelNode label) {
    return labels.getOrDefault(label, -1);
  }

  /** The instruction that the edge leaves, or -1 if it starts elsewhere. */
  public static int source(Edge edge) {
    if (edge instanceof Edge.Next e) {
      return e.instruction();
    } else if (edge instanceof Edge.Jump e) {
      return e.instruction();
    } else if (edge instanceof Edge.Case e) {
      return e.instruction();
    }
    return edge instanceof Edge.Default e ? e.instruction() : -1;
  }

  /** The instruction that each point stands before, by its first edge; -1 if there is none. */
  public int[] targets(CodeSpec code) {
    int[] targets = new int[code.points().size()];
    Arrays.fill(targets, -1);
    for (int i = 0; i < targets.length; i++) {
      List<Edge> edges = code.points().get(i).edges();
      targets[i] = edges.isEmpty() ? -1 : target(edges.get(0), targets);
    }
    return targets;
  }

  /** The instruction that the edge leads to, or -1 if the method has no such edge. */
  int target(Edge edge, int[] pointTargets) {
    int target;
    if (edge instanceof Edge.Entry) {
      target = 0;
    } else if (edge instanceof Edge.After e) {
      target = within(e.point(), pointTargets.length) ? pointTargets[e.point()] : -1;
    } else if (edge instanceof Edge.Handler e) {
      List<TryCatchBlockNode> rows = method.tryCatchBlocks;
      target = within(e.row(), rows.size()) ? indexOf(rows.get(e.row()).handler) : -1;
    } else {
      target = within(source(edge), size()) ? successor(edge, get(source(edge))) : -1;
    }
    return target < size() ? target : -1;
  }

  private int successor(Edge edge, AbstractInsnNode from) {
    if (edge instanceof Edge.Next e) {
      return fallsThrough(from.getOpcode()) ? e.instruction() + 1 : -1;
    } else if (edge instanceof Edge.Jump) {
      return from instanceof JumpInsnNode jump ? indexOf(jump.label) : -1;
    } else if (from instanceof TableSwitchInsnNode table) {
      if (edge instanceof Edge.Case e) {
        boolean present = table.min <= e.key() && e.key() <= table.max;
        return present ? indexOf(table.labels.get(e.key() - table.min)) : -1;
      }
      return indexOf(table.dflt);
    } else if (from instanceof LookupSwitchInsnNode lookup) {
      if (edge instanceof Edge.Case e) {
        int row = Collections.binarySearch(lookup.keys, e.key());
        return row >= 0 ? indexOf(lookup.labels.get(row)) : -1;
      }
      return indexOf(lookup.dflt);
    }
    return -1;
  }

  private static boolean fallsThrough(int opcode) {
    // From goto to return lie jsr, ret, the switches and the other returns.
    return (opcode < Opcodes.GOTO || opcode > Opcodes.RETURN) && opcode != Opcodes.ATHROW;
  }

  private static boolean within(int index, int size) {
    return 0 <= index && index < size;
  }
}
