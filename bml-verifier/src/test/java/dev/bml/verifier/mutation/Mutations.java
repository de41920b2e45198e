package dev.bml.verifier.mutation;

import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ICONST_2;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.LXOR;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The replacements for an instruction that keep its types and edges, and so the BML's places. */
final class Mutations {
  private static final List<List<Integer>> FAMILIES =
      List.of(
          List.of(IADD, ISUB, IMUL, IDIV, IREM, IAND, IOR, IXOR),
          List.of(LADD, LSUB, LMUL, LDIV, LREM, LAND, LOR, LXOR),
          List.of(DADD, DSUB, DMUL),
          List.of(ISHL, ISHR, IUSHR),
          List.of(LSHL, LSHR, LUSHR),
          List.of(INEG, I2B, I2C, I2S, NOP),
          List.of(DCMPL, DCMPG),
          List.of(FCMPL, FCMPG),
          List.of(ICONST_M1, ICONST_0, ICONST_1, ICONST_2),
          List.of(LCONST_0, LCONST_1),
          List.of(IFEQ, IFNE, IFLT, IFGE, IFGT, IFLE),
          List.of(IF_ICMPEQ, IF_ICMPNE, IF_ICMPLT, IF_ICMPGE, IF_ICMPGT, IF_ICMPLE),
          List.of(IF_ACMPEQ, IF_ACMPNE));

  private Mutations() {}

  static List<AbstractInsnNode> of(MethodNode method, AbstractInsnNode at) {
    int opcode = at.getOpcode();
    if (at instanceof IincInsnNode step) {
      return List.of(
          new IincInsnNode(step.var, -step.incr), new IincInsnNode(step.var, step.incr + 1));
    } else if (opcode == BIPUSH || opcode == SIPUSH) {
      int value = ((IntInsnNode) at).operand;
      return List.of(new LdcInsnNode(value - 1), new LdcInsnNode(value + 1));
    } else if (at instanceof LdcInsnNode load && load.cst instanceof Integer value) {
      return List.of(new LdcInsnNode(value - 1), new LdcInsnNode(value + 1));
    } else if (opcode == ILOAD) {
      return intParameters(method).stream()
          .filter(slot -> slot != ((VarInsnNode) at).var)
          .<AbstractInsnNode>map(slot -> new VarInsnNode(ILOAD, slot))
          .toList();
    }
    return FAMILIES.stream()
        .filter(family -> family.contains(opcode))
        .flatMap(List::stream)
        .filter(other -> other != opcode)
        .<AbstractInsnNode>map(
            other ->
                at instanceof JumpInsnNode jump
                    ? new JumpInsnNode(other, jump.label)
                    : new InsnNode(other))
        .toList();
  }

  private static List<Integer> intParameters(MethodNode method) {
    List<Integer> slots = new ArrayList<>();
    int slot = 0;
    for (Type type : Type.getArgumentTypes(method.desc)) {
      if (type.equals(Type.INT_TYPE)) {
        slots.add(slot);
      }
      slot += type.getSize();
    }
    return slots;
  }
}
