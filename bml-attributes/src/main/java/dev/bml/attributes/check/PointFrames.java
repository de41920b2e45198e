package dev.bml.attributes.check;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * The kinds of the locals and stack entries at each point. They are taken along the point's edges:
 * at the next instruction, other paths may have joined on which a local has no value.
 */
final class PointFrames {
  /** ASM keeps a frame and a list of handlers for each instruction. */
  private static final long MAX_CELLS = 16 << 20;

  private final String owner;
  private final MethodNode method;
  private final Instructions code;
  private final CodeSpec spec;
  private final BoundedInterpreter interpreter;
  private final List<@Nullable Frame<BasicValue>> points = new ArrayList<>();
  private boolean analyzed;
  private @Nullable String failure;

  /** All edges of the points must exist. */
  PointFrames(
      String owner,
      MethodNode method,
      Instructions code,
      CodeSpec spec,
      BoundedInterpreter interpreter) {
    this.interpreter = interpreter;
    this.owner = owner;
    this.method = method;
    this.code = code;
    this.spec = spec;
  }

  int slots() {
    return method.maxLocals;
  }

  /** Null if the point cannot be reached. */
  @Nullable Frame<BasicValue> at(int point) {
    if (!analyzed) {
      analyzed = true;
      analyze();
    }
    if (failure != null) {
      throw new IllFormed(failure);
    }
    return points.get(point);
  }

  private void analyze() {
    long rows = (long) method.instructions.size() + spec.points().size();
    long cells = rows * (method.maxLocals + method.maxStack + method.tryCatchBlocks.size());
    try {
      IllFormed.require(cells <= MAX_CELLS, "the method is too large");
      interpreter.spend(cells);
      Frame<BasicValue>[] frames = new Analyzer<>(interpreter).analyze(owner, method);
      Frame<BasicValue> entry = entry();
      for (CodeSpec.Point point : spec.points()) {
        Frame<BasicValue> joined = null;
        for (Edge edge : point.edges()) {
          joined = join(joined, edge instanceof Edge.Entry ? entry : along(edge, frames));
        }
        points.add(joined);
      }
    } catch (AnalyzerException | RuntimeException | AssertionError e) {
      failure = "the method's code cannot be analyzed: " + e.getMessage();
    }
  }

  private Frame<BasicValue> entry() {
    Frame<BasicValue> frame = new Frame<>(method.maxLocals, method.maxStack);
    for (int slot = 0; slot < method.maxLocals; slot++) {
      frame.setLocal(slot, BasicValue.UNINITIALIZED_VALUE);
    }
    int slot = 0;
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      frame.setLocal(slot++, BasicValue.REFERENCE_VALUE);
    }
    for (Type type : Type.getArgumentTypes(method.desc)) {
      frame.setLocal(slot, interpreter.newValue(type));
      slot += type.getSize();
    }
    return frame;
  }

  private @Nullable Frame<BasicValue> along(Edge edge, Frame<BasicValue>[] frames)
      throws AnalyzerException {
    if (edge instanceof Edge.After after) {
      return points.get(after.point());
    }
    if (edge instanceof Edge.Handler handler) {
      return frames[method.instructions.indexOf(method.tryCatchBlocks.get(handler.row()).handler)];
    }
    AbstractInsnNode source = code.get(Instructions.source(edge));
    Frame<BasicValue> before = frames[method.instructions.indexOf(source)];
    if (before == null) {
      return null;
    }
    Frame<BasicValue> after = new Frame<>(before);
    after.execute(source, interpreter);
    return after;
  }

  private @Nullable Frame<BasicValue> join(
      @Nullable Frame<BasicValue> joined, @Nullable Frame<BasicValue> next)
      throws AnalyzerException {
    if (next == null) {
      return joined;
    }
    if (joined == null) {
      return new Frame<>(next);
    }
    joined.merge(next, interpreter);
    return joined;
  }
}
