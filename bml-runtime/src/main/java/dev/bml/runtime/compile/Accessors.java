package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.runtime.support.Finding;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Unchecked copies of the class's methods that have no call and no loop, such as {@code size()}. A
 * clause that calls only those can reach no other check, and need not turn the checks off.
 */
final class Accessors {
  private static final String STEM = "accessor";
  private static final int MAX_NODES = 100;

  private final Host host;
  private final Map<MethodInfo, MethodRef> copies = new HashMap<>();

  Accessors(Host host) {
    this.host = host;
  }

  /**
   * The expression with the copies called, or null if that leaves it not {@linkplain Traits#isQuiet
   * quiet}. It means the same if {@code this} is of the class itself, and not of a subclass.
   */
  @Nullable Expr inPlaceOfCalls(Expr expr) {
    boolean loud =
        Exprs.contains(
            expr, part -> Traits.isLoud(host.hierarchy(), part) && accessor(part) == null);
    return loud ? null : replaced(expr);
  }

  static boolean isCopy(Expr.Call call) {
    return call.method().signature().name().startsWith(Finding.PREFIX + STEM);
  }

  private Expr replaced(Expr expr) {
    Expr mapped = Exprs.mapChildren(expr, this::replaced);
    MethodInfo method = accessor(mapped);
    if (method == null || !(mapped instanceof Expr.Call call)) {
      return mapped;
    }
    List<Expr> arguments = new ArrayList<>(call.arguments());
    if (call.receiver() != null) {
      arguments.add(0, call.receiver());
    }
    return new Expr.Call(null, copies.computeIfAbsent(method, this::copy), arguments, false);
  }

  /** The method that the expression calls on this object or its class, if it can be copied. */
  private @Nullable MethodInfo accessor(Expr expr) {
    if (!(expr instanceof Expr.Call call)
        || call.special()
        || host.type().is(Opcodes.ACC_INTERFACE)
        || !(call.receiver() instanceof Expr.This
            || (call.receiver() == null && call.method().owner().equals(host.type().name())))) {
      return null;
    }
    Hierarchy hierarchy = host.hierarchy();
    Signature signature = call.method().signature();
    MethodInfo own = host.type().method(signature);
    MethodInfo named =
        hierarchy.resolve(hierarchy.classOf(Type.ofInternalName(call.method().owner())), signature);
    return own != null
            && named != null
            && (named.equals(own)
                || (named.isVirtual() && named.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)))
            && isPlain(own)
        ? own
        : null;
  }

  private boolean isPlain(MethodInfo method) {
    MethodNode node = method.node();
    if (node == null
        || !method.hasCode()
        || method.is(Opcodes.ACC_SYNCHRONIZED)
        || !method.points().isEmpty()
        || !node.tryCatchBlocks.isEmpty()
        || node.instructions.size() > MAX_NODES) {
      return false;
    }
    Set<AbstractInsnNode> passed = new HashSet<>();
    for (AbstractInsnNode at : node.instructions) {
      passed.add(at);
      boolean plain =
          switch (at.getType()) {
            case AbstractInsnNode.METHOD_INSN,
                AbstractInsnNode.INVOKE_DYNAMIC_INSN,
                AbstractInsnNode.TABLESWITCH_INSN,
                AbstractInsnNode.LOOKUPSWITCH_INSN ->
                false;
            case AbstractInsnNode.JUMP_INSN -> !passed.contains(((JumpInsnNode) at).label);
            // Another class's static field could start its initialiser.
            case AbstractInsnNode.FIELD_INSN ->
                at.getOpcode() == Opcodes.GETFIELD
                    || (at.getOpcode() == Opcodes.GETSTATIC
                        && ((FieldInsnNode) at).owner.equals(host.type().name()));
            default -> true;
          };
      if (!plain) {
        return false;
      }
    }
    return true;
  }

  /** A static method with the receiver as its first parameter has the same locals. */
  private MethodRef copy(MethodInfo method) {
    MethodNode original = Objects.requireNonNull(method.node());
    String receiver = method.isStatic() ? "" : host.type().type().descriptor();
    MethodNode copy = Host.method(host.fresh(STEM), "(" + receiver + original.desc.substring(1));
    Map<LabelNode, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode at : original.instructions) {
      if (at instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    for (AbstractInsnNode at : original.instructions) {
      if (at.getType() != AbstractInsnNode.FRAME) {
        copy.instructions.add(at.clone(labels));
      }
    }
    host.add(copy);
    return new MethodRef(host.type().name(), new Signature(copy.name, copy.desc));
  }
}
