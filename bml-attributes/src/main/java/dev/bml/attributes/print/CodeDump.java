package dev.bml.attributes.print;

import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.check.Instructions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.util.Printer;

/** Prints the points of a method, alone or between its numbered instructions. */
final class CodeDump {
  private static final List<String> NEWARRAY_TYPES =
      List.of("boolean", "char", "float", "double", "byte", "short", "int", "long");

  private final Lines lines;
  private final CodeSpec spec;

  CodeDump(Lines lines, CodeSpec spec) {
    this.lines = lines;
    this.spec = spec;
  }

  /** For a specification that comes without its code. */
  void points() {
    for (int i = 0; i < spec.points().size(); i++) {
      point(i, "");
    }
  }

  /** The listener hears of each instruction just before it is printed. */
  void print(MethodNode method, boolean withCode, IntConsumer listener) {
    Instructions code = new Instructions(method);
    int[] targets = code.targets(spec);
    Map<Integer, List<Integer>> pointsBefore = new HashMap<>();
    for (int i = 0; i < targets.length; i++) {
      pointsBefore.computeIfAbsent(targets[i], target -> new ArrayList<>()).add(i);
    }
    Set<Integer> addedCasts = new HashSet<>(spec.addedCasts());
    Map<Integer, Integer> sourceLines = new HashMap<>();
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LineNumberNode line) {
        sourceLines.put(code.indexOf(line.start), line.line);
      }
    }
    for (int i = 0; i < code.size(); i++) {
      for (int point : pointsBefore.getOrDefault(i, List.of())) {
        point(point, " before instruction " + i);
      }
      if (withCode) {
        listener.accept(i);
        String mnemonic = Printer.OPCODES[code.get(i).getOpcode()].toLowerCase(Locale.ROOT);
        String text =
            String.format(Locale.ROOT, "%4d: %s %s", i, mnemonic, operands(method, code, i))
                .stripTrailing();
        String line = sourceLines.containsKey(i) ? "  // line " + sourceLines.get(i) : "";
        lines.add(2, text + (addedCasts.contains(i) ? " (added by the compiler)" : "") + line);
      }
    }
    for (int i = 0; withCode && i < method.tryCatchBlocks.size(); i++) {
      TryCatchBlockNode row = method.tryCatchBlocks.get(i);
      lines.add(
          2,
          "handler "
              + i
              + " at "
              + code.indexOf(row.handler)
              + " catches "
              + (row.type == null ? "anything" : row.type)
              + " in "
              + code.indexOf(row.start)
              + " .. "
              + (code.indexOf(row.end) - 1));
    }
  }

  private void point(int index, String place) {
    CodeSpec.Point point = spec.points().get(index);
    String edges = point.edges().stream().map(CodeDump::edge).collect(Collectors.joining(", "));
    lines.add(2, "point " + index + place + ", from " + edges + ":");
    new StatementDump(lines).statement(3, point.statement());
  }

  private static String edge(Edge edge) {
    if (edge instanceof Edge.Next e) {
      return String.valueOf(e.instruction());
    } else if (edge instanceof Edge.Jump e) {
      return "the jump at " + e.instruction();
    } else if (edge instanceof Edge.Case e) {
      return "case " + e.key() + " at " + e.instruction();
    } else if (edge instanceof Edge.Default e) {
      return "the default at " + e.instruction();
    } else if (edge instanceof Edge.Handler e) {
      return "handler " + e.row();
    }
    return edge instanceof Edge.After e ? "point " + e.point() : "entry";
  }

  private static String operands(MethodNode method, Instructions code, int index) {
    AbstractInsnNode instruction = code.get(index);
    if (instruction instanceof VarInsnNode i) {
      // A variable's range starts after the store that gives it its first value.
      boolean stores = Opcodes.ISTORE <= i.getOpcode() && i.getOpcode() <= Opcodes.ASTORE;
      return local(method, code, i.var, index, stores ? index + 1 : index);
    } else if (instruction instanceof IincInsnNode i) {
      return local(method, code, i.var, index, index) + " by " + i.incr;
    } else if (instruction instanceof IntInsnNode i) {
      int type = i.operand - Opcodes.T_BOOLEAN;
      boolean named =
          i.getOpcode() == Opcodes.NEWARRAY && type >= 0 && type < NEWARRAY_TYPES.size();
      return named ? NEWARRAY_TYPES.get(type) : String.valueOf(i.operand);
    } else if (instruction instanceof JumpInsnNode i) {
      return String.valueOf(code.indexOf(i.label));
    } else if (instruction instanceof TypeInsnNode i) {
      return String.valueOf(i.desc);
    } else if (instruction instanceof FieldInsnNode i) {
      return i.owner + "." + i.name + " : " + i.desc;
    } else if (instruction instanceof MethodInsnNode i) {
      return i.owner + "." + i.name + i.desc;
    } else if (instruction instanceof InvokeDynamicInsnNode i) {
      return i.name + i.desc + " by " + i.bsm.getName();
    } else if (instruction instanceof LdcInsnNode i) {
      return constant(i.cst);
    } else if (instruction instanceof MultiANewArrayInsnNode i) {
      return i.desc + " " + i.dims;
    } else if (instruction instanceof TableSwitchInsnNode i) {
      return cases(code, row -> i.min + row, i.labels, i.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode i) {
      return cases(code, i.keys::get, i.labels, i.dflt);
    }
    return "";
  }

  private static String constant(Object constant) {
    if (constant instanceof String text) {
      return BmlPrinter.print(new Expr.StringLiteral(text));
    }
    return constant instanceof ConstantDynamic c
        ? c.getName() + " by " + c.getBootstrapMethod().getName()
        : String.valueOf(constant);
  }

  private static String cases(
      Instructions code, IntUnaryOperator key, List<LabelNode> labels, LabelNode otherwise) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < labels.size(); row++) {
      text.append(key.applyAsInt(row))
          .append(" -> ")
          .append(code.indexOf(labels.get(row)))
          .append(", ");
    }
    return text + "default -> " + code.indexOf(otherwise);
  }

  private static String local(MethodNode method, Instructions code, int slot, int from, int to) {
    if (method.localVariables != null) {
      for (LocalVariableNode local : method.localVariables) {
        if (local.index == slot
            && code.indexOf(local.start) <= to
            && from < code.indexOf(local.end)) {
          return slot + " (" + local.name + ")";
        }
      }
    }
    return String.valueOf(slot);
  }
}
