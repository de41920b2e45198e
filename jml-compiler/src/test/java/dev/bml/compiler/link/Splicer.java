package dev.bml.compiler.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bml.attributes.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts calls of {@link Probe} on the edges of one method's sites, as a verifier would read them.
 */
final class Splicer {
  private static final String PROBE = Type.getInternalName(Probe.class);

  private final Linked linked;
  private final MethodNode method;
  private final List<AbstractInsnNode> instructions;
  private final Map<Edge, Site> entered = new HashMap<>();
  private final Set<Integer> valueless;

  /**
   * Checks that the sites are well formed.
   *
   * @param valueless receives the places whose variable the compiler left out
   */
  Splicer(Linked linked, List<Site> sites, Set<Integer> valueless) {
    this.linked = linked;
    this.method = sites.get(0).method();
    this.valueless = valueless;
    this.instructions =
        Arrays.stream(method.instructions.toArray()).filter(i -> i.getOpcode() >= 0).toList();
    List<AbstractInsnNode> targets = new ArrayList<>();
    for (Site site : sites) {
      assertThat(site.index()).isEqualTo(targets.size());
      Set<AbstractInsnNode> reached = new HashSet<>();
      for (Edge edge : site.edges()) {
        assertThat(entered.put(edge, site)).as("a second point on %s", edge).isNull();
        reached.add(edge instanceof Edge.After after ? targets.get(after.point()) : target(edge));
      }
      assertThat(reached).as("the targets of %s", site.edges()).hasSize(1);
      targets.addAll(reached);
    }
  }

  void splice() {
    for (Edge edge : entered.keySet()) {
      InsnList calls = new InsnList();
      for (Site site = entered.get(edge);
          site != null && !(edge instanceof Edge.After);
          site = entered.get(new Edge.After(site.index()))) {
        addCalls(site, calls);
      }
      if (edge instanceof Edge.Entry) {
        method.instructions.insert(calls);
      } else if (edge instanceof Edge.Next next) {
        method.instructions.insert(instructions.get(next.instruction()), calls);
      } else if (!(edge instanceof Edge.After)) {
        LabelNode detour = new LabelNode();
        calls.insert(detour);
        calls.add(new JumpInsnNode(Opcodes.GOTO, relabel(edge, label -> detour)));
        method.instructions.add(calls);
      }
    }
  }

  private void addCalls(Site site, InsnList calls) {
    Linked.Comment comment = linked.comment(site.request());
    for (Site.LoopHead head : site.loops()) {
      calls.add(new LdcInsnNode("loop " + linked.members.source().start(head.loop())));
      calls.add(new LdcInsnNode(head.index()));
      String name = head.index() == site.index() ? "enterHead" : "expectHead";
      calls.add(new MethodInsnNode(Opcodes.INVOKESTATIC, PROBE, name, "(Ljava/lang/String;I)V"));
    }
    calls.add(new LdcInsnNode(comment.id()));
    if (comment.variable().length() < 2) {
      calls.add(new InsnNode(Opcodes.LCONST_0));
    } else {
      load(
          site.locals().stream()
              .filter(l -> l.name().equals(comment.variable()))
              .findFirst()
              .orElseThrow(),
          comment.id(),
          calls);
    }
    calls.add(new MethodInsnNode(Opcodes.INVOKESTATIC, PROBE, "pass", "(IJ)Z"));
    calls.add(new InsnNode(Opcodes.POP));
  }

  private void load(Local local, int place, InsnList calls) {
    if (local.storage() instanceof Local.Slot slot) {
      boolean isLong = "long".equals(String.valueOf(local.declaration().getType()));
      assertThat(local.descriptor()).isIn(null, isLong ? "J" : "I");
      calls.add(new VarInsnNode(isLong ? Opcodes.LLOAD : Opcodes.ILOAD, slot.slot()));
      calls.add(new InsnNode(isLong ? Opcodes.NOP : Opcodes.I2L));
    } else if (local.storage() instanceof Local.Folded) {
      calls.add(new LdcInsnNode(Long.valueOf(local.declaration().getInitializer().toString())));
    } else {
      valueless.add(place);
      calls.add(new InsnNode(Opcodes.LCONST_0));
    }
  }

  private AbstractInsnNode target(Edge edge) {
    if (edge instanceof Edge.Entry) {
      return instructions.get(0);
    } else if (edge instanceof Edge.Next next) {
      return instructions.get(next.instruction() + 1);
    }
    AbstractInsnNode node = relabel(edge, label -> label);
    while (node.getOpcode() < 0) {
      node = node.getNext();
    }
    return node;
  }

  /** Changes where a jump leads, and returns where it led. */
  private LabelNode relabel(Edge edge, UnaryOperator<LabelNode> change) {
    LabelNode old;
    if (edge instanceof Edge.Jump taken) {
      JumpInsnNode jump = (JumpInsnNode) instructions.get(taken.instruction());
      old = jump.label;
      jump.label = change.apply(old);
    } else if (edge instanceof Edge.Case c) {
      AbstractInsnNode node = instructions.get(c.instruction());
      List<LabelNode> labels =
          node instanceof TableSwitchInsnNode table
              ? table.labels
              : ((LookupSwitchInsnNode) node).labels;
      int row =
          node instanceof TableSwitchInsnNode table
              ? c.key() - table.min
              : ((LookupSwitchInsnNode) node).keys.indexOf(c.key());
      old = labels.set(row, change.apply(labels.get(row)));
    } else if (instructions.get(((Edge.Default) edge).instruction())
        instanceof TableSwitchInsnNode table) {
      old = table.dflt;
      table.dflt = change.apply(old);
    } else {
      LookupSwitchInsnNode table =
          (LookupSwitchInsnNode) instructions.get(((Edge.Default) edge).instruction());
      old = table.dflt;
      table.dflt = change.apply(old);
    }
    return old;
  }
}
