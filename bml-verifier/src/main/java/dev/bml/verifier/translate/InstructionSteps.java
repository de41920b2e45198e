package dev.bml.verifier.translate;

import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.bytecode.SwitchRestart;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Explanations;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.spec.Operators;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Translates one instruction: those that only move values or control itself, and the rest by their
 * family.
 */
public final class InstructionSteps {

  private final Emitter out;
  private final Accesses accesses;
  private final Checks checks;
  private final DynamicCalls dynamicCalls;
  private final Explanations explanations;
  private final Invocations invocations;
  private final Numbers numbers;
  private final Operands operands;
  private final Preludes preludes;

  public InstructionSteps(
      Emitter out,
      Accesses accesses,
      Checks checks,
      DynamicCalls dynamicCalls,
      Explanations explanations,
      Invocations invocations,
      Numbers numbers,
      Operands operands,
      Preludes preludes) {
    this.preludes = preludes;
    this.out = out;
    this.accesses = accesses;
    this.checks = checks;
    this.dynamicCalls = dynamicCalls;
    this.explanations = explanations;
    this.invocations = invocations;
    this.numbers = numbers;
    this.operands = operands;
  }

  void translate(Step step) {
    Site site = step.site;
    Activation run = step.run;
    int index = step.index;
    int opcode = step.opcode;
    preludes.translate(step);
    if (Instructions.isReturn(opcode)) {
      if (!site.inlined()) {
        out.mark(Command.Event.EXIT, site.place(), "");
      }
      run.leave(step.slots.isEmpty() ? null : step.operand(0));
    } else if (opcode == Opcodes.ATHROW) {
      athrow(step);
    } else if (opcode == Opcodes.GOTO
        || opcode == Opcodes.TABLESWITCH
        || opcode == Opcodes.LOOKUPSWITCH
        || step.at instanceof JumpInsnNode) {
      branch(step);
    } else {
      compute(step);
      run.literalNulls.after(step);
      run.goTo(run.flow.follow(new Edge.Next(index), index + 1));
    }
  }

  private void compute(Step step) {
    AbstractInsnNode at = step.at;
    int opcode = step.opcode;
    Expr literal = Instructions.literal(at);
    if (literal != null) {
      step.push(Objects.requireNonNull(Operators.literal(literal)), literal.type());
    } else if (at instanceof VarInsnNode access && Instructions.isLoad(opcode)) {
      Type type = step.code.local(step.index, access.var).type();
      step.push(step.run.variables.local(access.var, type), type);
    } else if (at instanceof VarInsnNode access) {
      operands.store(step, access.var, step.slots.get(0).type(), step.operand(0));
    } else if (opcode >= Opcodes.POP && opcode <= Opcodes.SWAP) {
      shuffle(step);
    } else if (at instanceof MethodInsnNode
        || at instanceof InvokeDynamicInsnNode
        || at instanceof LdcInsnNode) {
      invocations.translate(step);
    } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG) {
      numbers.translate(step);
    } else if (opcode != Opcodes.NOP) {
      accesses.translate(step);
    }
  }

  private void shuffle(Step step) {
    Activation run = step.run;
    Code code = step.code;
    int index = step.index;
    List<Integer> from = code.shuffle(index);
    Map<Var, Term> moves = new LinkedHashMap<>();
    for (int to = 0; to < from.size(); to++) {
      Type type = code.stack(index, from.get(to)).type();
      if (from.get(to) != to) {
        moves.put(run.variables.stack(to, type), out.keep(run.variables.stack(from.get(to), type)));
      }
    }
    moves.forEach(out::assign);
  }

  private void athrow(Step step) {
    Site site = step.site;
    operands.notNull(step, 0);
    Type made =
        step.slots.get(0).origin() instanceof TypeInsnNode created
                && created.getOpcode() == Opcodes.NEW
            ? new Type.ClassType(created.desc)
            : null;
    if (made == null) {
      site.handlers().raise(step.operand(0), null);
    } else {
      out.assume(Reason.INSTRUCTION, Terms.not(Symbols.EXCUSED.apply(step.operand(0))));
      checks.raise(site, step.operand(0), made, "throws " + ClassInfo.simpleName(made));
    }
  }

  private void branch(Step step) {
    Activation run = step.run;
    Code code = step.code;
    int index = step.index;
    List<Slot> slots = step.slots;
    BinaryOperator relation = Instructions.relation(step.opcode);
    Term taken =
        relation == null
            ? Terms.TRUE
            : Operators.binary(
                relation,
                step.operand(0),
                slots.size() == 2 ? step.operand(1) : Terms.ZERO,
                Type.Primitive.BOOLEAN);
    String condition =
        relation == null || step.site.inlined() ? null : explanations.condition(code, index);
    SwitchRestart restart = SwitchRestart.at(code, index);
    Term selector =
        restart != null
            ? out.keep(dynamicCalls.restarted(step, restart))
            : slots.isEmpty() ? Terms.ZERO : step.operand(0);
    Runnable last = () -> {};
    for (Map.Entry<Edge, Integer> edge : code.edges(index).entrySet()) {
      Edge way = edge.getKey();
      Runnable take =
          () -> {
            note(step, way, condition);
            run.goTo(run.flow.follow(way, edge.getValue()));
          };
      if (way instanceof Edge.Case label) {
        out.leaveIf(Terms.eq(selector, Terms.integer(label.key())), take);
      } else if (way instanceof Edge.Next) {
        out.leaveIf(Terms.not(taken), take);
      } else {
        last = take;
      }
    }
    last.run();
  }

  private void note(Step step, Edge way, @Nullable String condition) {
    Site site = step.site;
    Code code = step.code;
    if (condition != null) {
      out.mark(
          Command.Event.BRANCH,
          site.place(),
          condition + (way instanceof Edge.Next ? " is true" : " is false"));
    } else if (!site.inlined()
        && (way instanceof Edge.Case || way instanceof Edge.Default)
        && code.method().node() != null) {
      out.mark(
          Command.Event.BRANCH,
          site.place(),
          "the switch goes to line "
              + code.place(Objects.requireNonNull(code.edges(step.index).get(way))).line());
    }
  }
}
