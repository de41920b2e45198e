package dev.bml.verifier.infer;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Analysis;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.Describer;
import dev.bml.verifier.code.Expressions;
import dev.bml.verifier.code.Flow;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What a loop tests, steps and stores, as expressions over the state at its head. */
final class LoopShape {
  static final String ITERATOR = "java/util/Iterator";

  /**
   * The locals that the loop assigns and that have a value at its head, and the int fields it
   * writes.
   */
  final List<Expr> changed = new ArrayList<>();

  /** The constant by which a changed value goes up, where all its updates agree. */
  final Map<Expr, Long> steps = new LinkedHashMap<>();

  /** The conditions under which the loop goes on. */
  final List<Expr> guards = new ArrayList<>();

  /** The conditions of all jumps. */
  final List<Expr> tests = new ArrayList<>();

  final List<Store> stores = new ArrayList<>();
  final List<Expr.Element> accesses = new ArrayList<>();
  final Set<Expr> iterators = new LinkedHashSet<>();

  /** The objects on which the loop calls methods that are not pure. */
  final Set<Expr> receivers = new LinkedHashSet<>();

  final Expr count;

  private final Analysis analysis;
  private final Code code;
  private final int at;
  private final List<Integer> body;
  private final Describer plain;
  private final Set<Expr> irregular = new HashSet<>();

  /** An assignment to a local, field or element. The value is null if no expression says it. */
  record Store(Expr target, @Nullable Expr value) {}

  LoopShape(Analysis analysis, Flow flow, int head) {
    this.analysis = analysis;
    this.code = flow.code();
    this.at = flow.instruction(head);
    this.count = new Expr.Count(head - code.size());
    this.body = flow.body(head).stream().filter(node -> node < code.size()).sorted().toList();
    this.plain = new Describer(analysis, code, index -> null);
    for (int index : body) {
      int slot = Instructions.writtenLocal(code.at(index));
      if (slot >= 0
          && code.local(at, slot).isUsable()
          && !changed.contains(plain.local(at, slot))) {
        changed.add(plain.local(at, slot));
      }
    }
    body.forEach(index -> read(flow, head, index));
    steps.keySet().removeAll(irregular);
  }

  private Describer describer(int depth) {
    return new Describer(analysis, code, index -> depth > 3 ? null : special(index, depth));
  }

  /**
   * A local of the body stands for its one value, and a list's next element for {@code
   * get(\count)}.
   */
  private @Nullable Expr special(int index, int depth) {
    if (code.at(index) instanceof VarInsnNode load) {
      if (code.local(at, load.var).isUsable()) {
        return plain.local(at, load.var);
      }
      List<Integer> writes =
          body.stream()
              .filter(i -> i < index && Instructions.writtenLocal(code.at(i)) == load.var)
              .toList();
      int last = writes.isEmpty() ? -1 : writes.get(writes.size() - 1);
      return last < 0 || code.at(last) instanceof IincInsnNode
          ? null
          : describer(depth + 1).value(code.operands(last).get(0));
    } else if (code.at(index) instanceof MethodInsnNode call
        && call.owner.equals(ITERATOR)
        && call.name.equals("next")
        && code.operands(index).get(0).origin() instanceof MethodInsnNode made
        && made.name.equals("iterator")
        && !code.operands(code.index(made)).isEmpty()) {
      Expr list = plain.value(code.operands(code.index(made)).get(0));
      return list == null
              || !analysis
                  .program()
                  .hierarchy()
                  .isSubtype(list.type(), new Type.ClassType("java/util/List"))
          ? null
          : new Expr.Call(
              list,
              new MethodRef("java/util/List", new Signature("get", "(I)Ljava/lang/Object;")),
              List.of(count),
              false);
    }
    return null;
  }

  private @Nullable Expr atHead(@Nullable Expr expr) {
    return expr == null
            || Exprs.contains(expr, part -> part instanceof Expr.Local local && !isAtHead(local))
        ? null
        : expr;
  }

  private boolean isAtHead(Expr.Local local) {
    return code.local(at, local.slot()).isUsable()
        && plain.local(at, local.slot()) instanceof Expr.Local there
        && there.name().equals(local.name())
        && there.type().isReference() == local.type().isReference();
  }

  private @Nullable Expr operand(int index, int position) {
    return atHead(describer(0).value(code.operands(index).get(position)));
  }

  private void read(Flow flow, int head, int index) {
    AbstractInsnNode instruction = code.at(index);
    int opcode = instruction.getOpcode();
    int slot = Instructions.writtenLocal(instruction);
    if (slot >= 0 && code.local(at, slot).isUsable()) {
      Expr local = plain.local(at, slot);
      store(
          local,
          instruction instanceof IincInsnNode step
              ? LoopGuesses.plus(local, Expressions.number(step.incr))
              : operand(index, 0));
    } else if (Instructions.relation(opcode) != null) {
      jump(flow, head, index);
    } else if (Instructions.isArrayLoad(opcode) || Instructions.isArrayStore(opcode)) {
      Expr array = operand(index, 0);
      Expr position = operand(index, 1);
      if (array != null && position != null) {
        Expr.Element element =
            new Expr.Element(
                array,
                position,
                Instructions.elementType(opcode, code.operands(index).get(0).type()));
        accesses.add(element);
        if (Instructions.isArrayStore(opcode)) {
          stores.add(new Store(element, operand(index, 2)));
        }
      }
    } else if (instruction instanceof FieldInsnNode write
        && (opcode == Opcodes.PUTSTATIC
            || (opcode == Opcodes.PUTFIELD && operand(index, 0) != null))) {
      Expr field =
          new Expr.Field(
              opcode == Opcodes.PUTFIELD ? operand(index, 0) : null,
              analysis.program().hierarchy().field(write.owner, write.name).ref());
      if (!changed.contains(field)) {
        changed.add(field);
      }
      store(field, operand(index, code.operands(index).size() - 1));
    } else if (instruction instanceof MethodInsnNode call && Instructions.isDispatched(call)) {
      call(call, index);
    }
  }

  private void call(MethodInsnNode call, int index) {
    Expr receiver = operand(index, 0);
    Program.Target target = analysis.program().target(Instructions.method(call), null, true);
    if (receiver != null && target != null && !target.contract().pure()) {
      (analysis.program().hierarchy().isSubtype(receiver.type(), new Type.ClassType(ITERATOR))
              ? iterators
              : receivers)
          .add(receiver);
    }
  }

  private void jump(Flow flow, int head, int index) {
    Expr taken = atHead(describer(0).condition(index));
    if (taken != null) {
      tests.add(taken);
      List<Integer> next = flow.successors(index);
      if (!flow.body(head).containsAll(next)) {
        guards.add(flow.body(head).contains(next.get(0)) ? Expressions.not(taken) : taken);
      }
    }
  }

  private void store(Expr target, @Nullable Expr value) {
    stores.add(new Store(target, value));
    Expr bare = value instanceof Expr.Cast cast ? cast.operand() : value;
    if (bare instanceof Expr.Binary sum
        && sum.left().equals(target)
        && sum.right() instanceof Expr.IntegerLiteral by
        && (sum.operator() == Expr.BinaryOperator.ADD
            || sum.operator() == Expr.BinaryOperator.SUBTRACT)) {
      long step =
          sum.operator() == Expr.BinaryOperator.ADD
              ? by.value().longValue()
              : -by.value().longValue();
      if (steps.computeIfAbsent(target, unused -> step) == step) {
        return;
      }
    }
    irregular.add(target);
  }

  /** Whether the expression reads something that the loop assigns. */
  boolean varies(Expr expr) {
    return Exprs.contains(expr, part -> changed.contains(part) || part.equals(count));
  }

  /** The named locals at the head that have the type. */
  List<Expr> locals(Type type) {
    return IntStream.range(0, code.localCount(at))
        .filter(slot -> code.local(at, slot).isUsable() && code.declaration(at, slot) != null)
        .mapToObj(slot -> plain.local(at, slot))
        .filter(local -> analysis.program().hierarchy().isSubtype(local.type(), type))
        .toList();
  }
}
