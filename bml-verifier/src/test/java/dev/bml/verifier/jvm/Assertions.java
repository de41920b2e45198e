package dev.bml.verifier.jvm;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Splices calls into a method at the edges where its BML has assertions. */
final class Assertions {
  private final MethodNode method;
  private final List<CodeSpec.Point> points;
  private final List<AbstractInsnNode> instructions;

  private Assertions(MethodNode method, List<CodeSpec.Point> points) {
    this.method = method;
    this.points = points;
    this.instructions =
        Arrays.stream(method.instructions.toArray()).filter(at -> at.getOpcode() >= 0).toList();
  }

  /** Each call hands the sandbox's listener the locals that the formula reads, by slot. */
  static void splice(MethodNode method, List<CodeSpec.Point> points, int point, Expr formula) {
    new Assertions(method, points).onEdges(point, () -> call(formula));
  }

  private void onEdges(int point, Supplier<InsnList> call) {
    InsnList code = method.instructions;
    for (Edge edge : points.get(point).edges()) {
      if (edge instanceof Edge.Entry) {
        code.insert(call.get());
      } else if (edge instanceof Edge.Next next) {
        code.insert(instructions.get(next.instruction()), call.get());
      } else if (edge instanceof Edge.After after) {
        onEdges(after.point(), call);
      } else if (edge instanceof Edge.Jump jump) {
        JumpInsnNode from = (JumpInsnNode) instructions.get(jump.instruction());
        from.label = detour(from.label, call);
      } else if (edge instanceof Edge.Handler handler) {
        TryCatchBlockNode row = method.tryCatchBlocks.get(handler.row());
        row.handler = detour(row.handler, call);
      } else if (edge instanceof Edge.Default other) {
        AbstractInsnNode from = instructions.get(other.instruction());
        if (from instanceof TableSwitchInsnNode table) {
          table.dflt = detour(table.dflt, call);
        } else if (from instanceof LookupSwitchInsnNode lookup) {
          lookup.dflt = detour(lookup.dflt, call);
        }
      } else if (edge instanceof Edge.Case label) {
        AbstractInsnNode from = instructions.get(label.instruction());
        if (from instanceof TableSwitchInsnNode table) {
          detour(table.labels, label.key() - table.min, call);
        } else if (from instanceof LookupSwitchInsnNode lookup) {
          detour(lookup.labels, lookup.keys.indexOf(label.key()), call);
        }
      }
    }
  }

  private void detour(List<LabelNode> targets, int index, Supplier<InsnList> call) {
    targets.set(index, detour(targets.get(index), call));
  }

  private LabelNode detour(LabelNode target, Supplier<InsnList> call) {
    LabelNode start = new LabelNode();
    method.instructions.add(start);
    method.instructions.add(call.get());
    method.instructions.add(new JumpInsnNode(Opcodes.GOTO, target));
    return start;
  }

  private static InsnList call(Expr formula) {
    List<Expr.Local> locals = new ArrayList<>();
    Exprs.forEach(
        formula,
        part -> {
          if (part instanceof Expr.Local local) {
            locals.add(local);
          }
        });
    MethodNode holder = new MethodNode();
    holder.visitFieldInsn(
        Opcodes.GETSTATIC, Sandbox.TANK, "listener", Type.getDescriptor(Consumer.class));
    holder.visitLdcInsn(locals.stream().mapToInt(Expr.Local::slot).max().orElse(0) + 1);
    holder.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
    for (Expr.Local local : locals) {
      Type type = Type.getType(local.type().descriptor());
      holder.visitInsn(Opcodes.DUP);
      holder.visitLdcInsn(local.slot());
      holder.visitVarInsn(type.getOpcode(Opcodes.ILOAD), local.slot());
      if (!local.type().isReference()) {
        Type box =
            Type.getType(
                Primitive.valueOf(type.getClassName().toUpperCase(Locale.ROOT)).box(0).getClass());
        holder.visitMethodInsn(
            Opcodes.INVOKESTATIC,
            box.getInternalName(),
            "valueOf",
            Type.getMethodDescriptor(box, type),
            false);
      }
      holder.visitInsn(Opcodes.AASTORE);
    }
    holder.visitMethodInsn(
        Opcodes.INVOKEINTERFACE,
        Type.getInternalName(Consumer.class),
        "accept",
        "(Ljava/lang/Object;)V",
        true);
    return holder.instructions;
  }
}
