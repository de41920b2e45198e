package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Follows each reference back to the instructions that made it, through locals and copies. */
final class Sources extends SourceInterpreter {
  /** The op of each instruction, parameter and handler. */
  final Map<AbstractInsnNode, Operation> ops = new HashMap<>();

  /** For a value that was there when its instruction ran again, that instruction. */
  final Map<AbstractInsnNode, AbstractInsnNode> earlier = new HashMap<>();

  private final Map<AbstractInsnNode, AbstractInsnNode> markers = new HashMap<>();
  private final Body body;

  Sources(Body body) {
    super(Opcodes.ASM9);
    this.body = body;
  }

  Frame<SourceValue>[] analyze(MethodNode node) throws AnalyzerException {
    Analyzer<SourceValue> analyzer =
        new Analyzer<>(this) {
          @Override
          protected Frame<SourceValue> newFrame(int locals, int stack) {
            return new Ageing(locals, stack);
          }

          @Override
          protected Frame<SourceValue> newFrame(Frame<? extends SourceValue> frame) {
            return new Ageing(frame.getLocals(), frame.getMaxStackSize()).init(frame);
          }
        };
    // The instruction list builds its index on first use, which two threads must not do at once.
    synchronized (node) {
      return analyzer.analyze(body.method.owner().name(), node);
    }
  }

  private final class Ageing extends Frame<SourceValue> {
    Ageing(int locals, int stack) {
      super(locals, stack);
    }

    @Override
    public void execute(AbstractInsnNode at, Interpreter<SourceValue> interpreter)
        throws AnalyzerException {
      for (int i = 0; i < getLocals(); i++) {
        if (getLocal(i).insns.contains(at)) {
          Set<AbstractInsnNode> aged = new HashSet<>(getLocal(i).insns);
          aged.remove(at);
          aged.add(markers.computeIfAbsent(at, unused -> new InsnNode(Opcodes.NOP)));
          earlier.put(markers.get(at), at);
          setLocal(i, new SourceValue(1, aged));
        }
      }
      super.execute(at, interpreter);
    }
  }

  @Override
  public SourceValue newParameterValue(
      boolean isInstanceMethod, int local, org.objectweb.asm.Type type) {
    AbstractInsnNode start = new InsnNode(Opcodes.NOP);
    ops.put(
        start, body.add(Operation.Kind.PARAMETER, null, Type.ofDescriptor(type.getDescriptor())));
    return new SourceValue(type.getSize(), start);
  }

  /** A handler that takes everything only passes it on, so it has no type. */
  @Override
  public SourceValue newExceptionValue(
      TryCatchBlockNode row, Frame<SourceValue> frame, org.objectweb.asm.Type type) {
    ops.computeIfAbsent(
        row.handler,
        handler -> {
          boolean several =
              Objects.requireNonNull(body.method.node()).tryCatchBlocks.stream()
                  .anyMatch(
                      other ->
                          other.handler.equals(handler) && !Objects.equals(other.type, row.type));
          return body.add(
              Operation.Kind.CAUGHT,
              handler,
              several
                  ? Type.ClassType.THROWABLE
                  : row.type == null ? Type.Primitive.VOID : new Type.ClassType(row.type));
        });
    return new SourceValue(1, row.handler);
  }

  @Override
  public SourceValue copyOperation(AbstractInsnNode at, SourceValue value) {
    return value;
  }

  @Override
  public SourceValue newOperation(AbstractInsnNode at) {
    return ifReference(at, super.newOperation(at));
  }

  @Override
  public SourceValue unaryOperation(AbstractInsnNode at, SourceValue value) {
    return ifReference(at, super.unaryOperation(at, value));
  }

  @Override
  public SourceValue binaryOperation(AbstractInsnNode at, SourceValue first, SourceValue second) {
    return ifReference(at, super.binaryOperation(at, first, second));
  }

  @Override
  public SourceValue naryOperation(AbstractInsnNode at, List<? extends SourceValue> values) {
    return ifReference(at, super.naryOperation(at, values));
  }

  /** Following numbers too would take time that grows with the cube of a method's length. */
  private static SourceValue ifReference(AbstractInsnNode at, SourceValue value) {
    String descriptor =
        at instanceof FieldInsnNode read
            ? read.desc
            : at instanceof MethodInsnNode call
                ? call.desc
                : at instanceof InvokeDynamicInsnNode call ? call.desc : null;
    boolean reference =
        descriptor != null
            ? descriptor.endsWith(";")
                || descriptor.charAt(Math.max(0, descriptor.length() - 2)) == '['
            : at instanceof LdcInsnNode load
                ? !(load.cst instanceof Number)
                : at.getOpcode() == Opcodes.ACONST_NULL
                    || at.getOpcode() == Opcodes.AALOAD
                    || at.getOpcode() == Opcodes.CHECKCAST
                    || Instructions.isAllocation(at.getOpcode());
    return reference ? value : new SourceValue(value.size);
  }
}
