package dev.bml.verifier.bytecode;

import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What follows for a value from the instruction that made it. */
public final class Origins {
  private Origins() {}

  /** The instructions that take the value, through locals and casts. */
  public static IntStream uses(Code code, AbstractInsnNode origin) {
    return IntStream.range(0, code.size())
        .filter(
            i ->
                code.isReachable(i)
                    && code.operands(i).stream().anyMatch(slot -> origin.equals(slot.origin())));
  }

  /** Whether a {@code new} makes an exception that is thrown at once. */
  public static boolean isThrown(Code code, AbstractInsnNode allocation) {
    List<Integer> uses =
        allocation.getOpcode() == Opcodes.NEW ? uses(code, allocation).boxed().toList() : List.of();
    return uses.size() == 2 && code.at(uses.get(1)).getOpcode() == Opcodes.ATHROW;
  }

  /** The index of the parameter that the value is, or -1. */
  public static int parameter(Code code, Slot value) {
    if (!(value.producer() instanceof VarInsnNode load)
        || IntStream.range(0, code.size())
            .anyMatch(i -> Instructions.writtenLocal(code.at(i)) == load.var)) {
      return -1;
    }
    int slot = code.method().isStatic() ? 0 : 1;
    for (int i = 0; i < code.method().signature().parameterTypes().size(); i++) {
      if (slot == load.var) {
        return i;
      }
      slot += code.local(0, slot).getSize();
    }
    return -1;
  }

  /** Whether the object existed before a method that writes nothing was called. */
  public static boolean isOld(Code code, Slot value) {
    AbstractInsnNode origin = value.origin();
    if (value.isThis() || origin == null) {
      return value.isThis() || parameter(code, value) >= 0;
    }
    return origin.getOpcode() == Opcodes.GETSTATIC
        || Instructions.literal(origin) != null
        || (origin.getOpcode() == Opcodes.GETFIELD
            && isOld(code, code.operands(code.index(origin)).get(0)));
  }
}
