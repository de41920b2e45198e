package dev.bml.verifier.bytecode.idiom;

import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Slot;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A for-each loop over an Iterable, whose iterator is in a local without a name. */
public final class ForEachLoop {
  private static final String ITERATOR = "java/util/Iterator";

  private ForEachLoop() {}

  /** Whether the loop that starts at the instruction first asks an iterator for more. */
  public static boolean startsWithHasNext(Code code, int head) {
    return code.at(head + 1) instanceof MethodInsnNode call
        && call.name.equals("hasNext")
        && call.owner.equals(ITERATOR);
  }

  /**
   * Whether a call is on the iterator of such a loop, which no other code and no clause can name.
   */
  public static boolean isOnHiddenIterator(Code code, int index, MethodInsnNode call) {
    List<Slot> operands = code.operands(index);
    return call.owner.equals(ITERATOR)
        && operands.get(0).producer() instanceof VarInsnNode load
        && code.declaration(index, load.var) == null
        && operands.get(0).origin() instanceof MethodInsnNode made
        && made.name.equals("iterator")
        && Objects.requireNonNull(code.method().node()).localVariables != null
        && IntStream.range(0, code.size())
            .noneMatch(
                i ->
                    code.isReachable(i)
                        && !(code.at(i) instanceof VarInsnNode)
                        && !(code.at(i) instanceof MethodInsnNode use
                            && use.owner.equals(call.owner))
                        && code.operands(i).stream().anyMatch(slot -> made.equals(slot.origin())));
  }
}
