package dev.bml.verifier.bytecode;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.result.Place;
import dev.bml.verifier.support.Memo;
import dev.bml.verifier.support.Unsupported;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * A method's instructions, numbered from 0, with what is in the locals and on the stack at each.
 */
public final class Code {
  private final MethodInfo method;
  private final List<AbstractInsnNode> instructions;
  private final Map<AbstractInsnNode, Integer> indexes = new HashMap<>();
  private final List<@Nullable Frame<Slot>> frames = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final List<Handler> handlers = new ArrayList<>();
  private final SlotInterpreter interpreter;
  private final Locals locals;

  /** A row of the exception table. The type is null if it takes everything. */
  public record Handler(int row, int start, int end, int target, Type.@Nullable ClassType type) {}

  Code(Hierarchy hierarchy, MethodInfo method, Memo<String, GenericSignature> signatures) {
    MethodNode node = Objects.requireNonNull(method.node());
    this.method = method;
    this.instructions = method.instructions();
    this.locals = new Locals(node);
    this.interpreter =
        new SlotInterpreter(hierarchy, new Generics(hierarchy, method, signatures), method, locals);
    if (instructions.stream()
        .anyMatch(at -> at.getOpcode() == Opcodes.JSR || at.getOpcode() == Opcodes.RET)) {
      throw new Unsupported("subroutines (jsr and ret)");
    } else if ((long) node.instructions.size() * (node.maxLocals + node.maxStack) > 20_000_000) {
      throw new Unsupported("a method with this many instructions and locals");
    }
    number(node, analyze(node));
    for (TryCatchBlockNode row : node.tryCatchBlocks) {
      handlers.add(
          new Handler(
              handlers.size(),
              index(row.start),
              index(row.end),
              index(row.handler),
              row.type == null ? null : new Type.ClassType(row.type)));
    }
  }

  private Frame<Slot>[] analyze(MethodNode node) {
    try {
      // The instruction list builds its index on first use, which two threads must not do at once.
      synchronized (node) {
        return new Analyzer<>(interpreter).analyze(method.owner().name(), node);
      }
    } catch (AnalyzerException e) {
      if (e.getCause() instanceof MissingClassException
          || e.getCause() instanceof BadInputException
          || e.getCause() instanceof Unsupported) {
        throw (RuntimeException) e.getCause();
      }
      throw new BadInputException(
          method.owner().location(), "the code of " + method + " is not valid: " + e.getMessage());
    }
  }

  private void number(MethodNode node, Frame<Slot>[] analyzed) {
    Map<String, Integer> seen = new HashMap<>();
    String file = method.owner().sourceFile();
    int line = method.place().line();
    int position = 0;
    for (AbstractInsnNode at = node.instructions.getFirst();
        at != null;
        at = at.getNext(), position++) {
      indexes.put(at, frames.size());
      if (at instanceof LineNumberNode entry) {
        line = entry.line;
      } else if (at.getOpcode() >= 0) {
        String token = Instructions.token(at);
        places.add(
            new Place(
                file,
                line,
                0,
                token,
                token.isEmpty() ? 0 : seen.merge(line + token, 1, Integer::sum) - 1));
        frames.add(analyzed[position]);
      }
    }
  }

  public MethodInfo method() {
    return method;
  }

  public int size() {
    return instructions.size();
  }

  public AbstractInsnNode at(int index) {
    return instructions.get(index);
  }

  /** The number of an instruction, or of the one after a label. */
  public int index(AbstractInsnNode instruction) {
    return Objects.requireNonNull(indexes.get(instruction));
  }

  public Place place(int index) {
    return places.get(index);
  }

  public boolean isReachable(int index) {
    return frames.get(index) != null;
  }

  private Frame<Slot> frame(int index) {
    return Objects.requireNonNull(frames.get(index));
  }

  public int depth(int index) {
    return frame(index).getStackSize();
  }

  /** A stack entry before an instruction, counted from the bottom. */
  public Slot stack(int index, int position) {
    return frame(index).getStack(position);
  }

  /** What the instruction takes from the stack, deepest first. */
  public List<Slot> operands(int index) {
    return IntStream.range(depth(index) - Instructions.operands(at(index)), depth(index))
        .mapToObj(i -> stack(index, i))
        .toList();
  }

  public int localCount(int index) {
    return frame(index).getLocals();
  }

  public Slot local(int index, int slot) {
    return frame(index).getLocal(slot);
  }

  /** The declaration of what is in a slot before an instruction, if the debug tables have it. */
  public @Nullable LocalVariableNode declaration(int index, int slot) {
    return locals.at(slot, at(index));
  }

  /** The handlers that cover an instruction, in the order in which they are tried. */
  public List<Handler> handlers(int index) {
    return handlers.stream()
        .filter(handler -> handler.start() <= index && index < handler.end())
        .toList();
  }

  public boolean hasHandlers() {
    return !handlers.isEmpty();
  }

  /** Whether a {@code checkcast} only restores what generic types guarantee. */
  public boolean isErasureCast(int index) {
    return isPlausibleErasure(index)
        && (method.addedCasts().contains(index)
            || interpreter.implies(operands(index).get(0), castTarget(index), false));
  }

  /**
   * Whether it would be one if the generic types that bytecode hides were all of the right kind.
   */
  public boolean isPlausibleErasure(int index) {
    return !interpreter.pollutes()
        && interpreter.implies(operands(index).get(0), castTarget(index), true);
  }

  private Type castTarget(int index) {
    return Type.ofInternalName(((TypeInsnNode) at(index)).desc);
  }

  Generic generic(Slot slot) {
    return interpreter.generic(slot);
  }

  /** For a pop or shuffle, the old position of each entry of the new stack. */
  public List<Integer> shuffle(int index) {
    Frame<Slot> frame = new Frame<>(0, depth(index) + 4);
    IdentityHashMap<Slot, Integer> positions = new IdentityHashMap<>();
    for (int i = 0; i < depth(index); i++) {
      frame.push(new Slot(stack(index, i).type(), Generic.INFERRED, null, null, false));
      positions.put(frame.getStack(i), i);
    }
    try {
      frame.execute(at(index), interpreter);
    } catch (AnalyzerException e) {
      throw new IllegalStateException("the analyser accepted this instruction before", e);
    }
    return IntStream.range(0, frame.getStackSize())
        .mapToObj(i -> Objects.requireNonNull(positions.get(frame.getStack(i))))
        .toList();
  }

  /**
   * The edges out of an instruction, other than to handlers, each with the instruction it leads to.
   */
  public Map<Edge, Integer> edges(int index) {
    AbstractInsnNode at = at(index);
    Map<Edge, Integer> edges = new LinkedHashMap<>();
    SwitchRestart restart = SwitchRestart.at(this, index);
    if (restart != null) {
      return restart.edges(this);
    } else if (at instanceof TableSwitchInsnNode table) {
      IntStream.range(0, table.labels.size())
          .forEach(i -> edges.put(new Edge.Case(index, table.min + i), index(table.labels.get(i))));
      edges.put(new Edge.Default(index), index(table.dflt));
    } else if (at instanceof LookupSwitchInsnNode lookup) {
      IntStream.range(0, lookup.labels.size())
          .forEach(
              i ->
                  edges.put(new Edge.Case(index, lookup.keys.get(i)), index(lookup.labels.get(i))));
      edges.put(new Edge.Default(index), index(lookup.dflt));
    } else {
      if (at.getOpcode() != Opcodes.GOTO
          && at.getOpcode() != Opcodes.ATHROW
          && !Instructions.isReturn(at.getOpcode())) {
        edges.put(new Edge.Next(index), index + 1);
      }
      if (at instanceof JumpInsnNode jump) {
        edges.put(new Edge.Jump(index), index(jump.label));
      }
    }
    return edges;
  }
}
