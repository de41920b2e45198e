package dev.bml.verifier.infer;

import dev.bml.attributes.ClassSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Flow;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.explain.Describer;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What a loop tests, steps and stores, as expressions over the state at its head. */
final class LoopShape {
  static final String ITERATOR = JdkTypes.ITERATOR.name();
  static final String BUILDER = JdkTypes.STRING_BUILDER.name();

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

  final List<Change> changes = new ArrayList<>();

  /** The numbers that the loop passes to a string or list, each with the length of that. */
  final Map<Expr, Expr> positions = new LinkedHashMap<>();

  final Expr count;

  private final Program program;
  private final Code code;
  private final int at;
  private final List<Integer> body;
  private final Describer plain;
  private final Set<Expr> irregular = new HashSet<>();
  private final Set<Expr> passed = new HashSet<>();
  private final long exits;

  /** An assignment to a local, field or element. The value is null if no expression says it. */
  record Store(Expr target, @Nullable Expr value) {}

  /** A call of a method that is not pure, with its last argument if an expression says it. */
  record Change(Expr receiver, String name, @Nullable Expr argument) {
    /** Whether it only moves an iterator on. */
    boolean isStep() {
      return name.equals("next") && receiver.type().equals(new Type.ClassType(ITERATOR));
    }
  }

  LoopShape(Program program, Flow flow, int head) {
    this.program = program;
    this.code = flow.code();
    this.at = flow.instruction(head);
    this.count = new Expr.Count(head - code.size());
    this.body = flow.body(head).stream().filter(node -> node < code.size()).sorted().toList();
    this.plain = new Describer(program.hierarchy(), code, index -> null);
    this.exits =
        flow.body(head).stream()
            .filter(node -> !flow.body(head).containsAll(flow.successors(node)))
            .count();
    for (int index : body) {
      int slot = Instructions.writtenLocal(code.at(index));
      if (slot >= 0
          && code.local(at, slot).isUsable()
          && !changed.contains(Expressions.local(code, at, slot))) {
        changed.add(Expressions.local(code, at, slot));
      }
    }
    body.forEach(index -> read(flow, head, index));
    steps.keySet().removeAll(irregular);
  }

  private Describer describer(int depth) {
    return new Describer(
        program.hierarchy(), code, index -> depth > 3 ? null : special(index, depth));
  }

  /**
   * A local of the body stands for its one value, and a list's next element for {@code
   * get(\count)}.
   */
  private @Nullable Expr special(int index, int depth) {
    if (code.at(index) instanceof VarInsnNode load) {
      if (code.local(at, load.var).isUsable()) {
        return Expressions.local(code, at, load.var);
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
      return list == null || !program.hierarchy().isSubtype(list.type(), JdkTypes.LIST)
          ? null
          : new Expr.Call(
              list,
              new MethodRef(
                  JdkTypes.LIST.name(),
                  new Signature("get", "(I)" + Type.ClassType.OBJECT.descriptor())),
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
        && Expressions.local(code, at, local.slot()) instanceof Expr.Local there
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
      Expr local = Expressions.local(code, at, slot);
      store(
          local,
          instruction instanceof IincInsnNode step
              ? Formulas.plus(local, Expressions.number(step.incr))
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
              program.hierarchy().field(write.owner, write.name).ref());
      if (!changed.contains(field)) {
        changed.add(field);
      }
      store(field, operand(index, code.operands(index).size() - 1));
    } else if (instruction instanceof MethodInsnNode call) {
      call(call, index);
    }
  }

  private void call(MethodInsnNode call, int index) {
    boolean dispatched = Instructions.isDispatched(call);
    Expr receiver = dispatched ? operand(index, 0) : null;
    Program.Target target = program.target(Instructions.method(call), null, dispatched);
    if (target == null || !target.contract().pure()) {
      IntStream.range(0, code.operands(index).size())
          .mapToObj(i -> operand(index, i))
          .filter(Objects::nonNull)
          .forEach(passed::add);
    }
    int last = code.operands(index).size() - 1;
    if (receiver == null || target == null) {
      return;
    } else if (!target.contract().pure()) {
      changes.add(new Change(receiver, call.name, last == 0 ? null : operand(index, last)));
      if (is(receiver, ITERATOR)) {
        iterators.add(receiver);
      }
    } else if (is(receiver, Type.ClassType.STRING.name()) || is(receiver, JdkTypes.LIST.name())) {
      Expr length =
          is(receiver, JdkTypes.LIST.name())
              ? Formulas.call(receiver, JdkTypes.LIST.name(), "size", "()I")
              : Formulas.call(receiver, Type.ClassType.STRING.name(), "length", "()I");
      IntStream.rangeClosed(1, last)
          .mapToObj(i -> operand(index, i))
          .filter(argument -> argument != null && argument.type() == Type.Primitive.INT)
          .forEach(argument -> positions.putIfAbsent(argument, length));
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

  /** The invariants of the class, if it is at hand. */
  Stream<Expr> invariants(String type) {
    return program.hierarchy().known(new Type.ClassType(type)).stream()
        .flatMap(known -> known.clauses(ClassSpec.ClauseKind.INVARIANT, false).stream())
        .flatMap(clause -> clause.expr().conjuncts().stream());
  }

  boolean is(Expr value, String type) {
    return program.hierarchy().isSubtype(value.type(), new Type.ClassType(type));
  }

  /** The values that move one element at a time, and whether each goes up. */
  Map<Expr, Boolean> indexes() {
    Map<Expr, Boolean> indexes = new LinkedHashMap<>();
    steps.forEach(
        (value, step) -> {
          if (Math.abs(step) == 1) {
            indexes.put(value, step > 0);
          }
        });
    if (!iterators.isEmpty()) {
      indexes.put(count, true);
    }
    return indexes;
  }

  /** Whether the value goes in steps and decides when the loop ends. */
  boolean isIndex(Expr value) {
    return steps.containsKey(value)
        && guards.stream().anyMatch(guard -> Formulas.mentions(guard, value));
  }

  /** Whether the loop may add something to the value, or take something from it. */
  boolean isSum(Expr value) {
    return stores.stream()
        .filter(store -> store.target().equals(value))
        .anyMatch(
            store ->
                store.value() == null
                    || (store.value() instanceof Expr.Binary sum
                        && (sum.operator() == Expr.BinaryOperator.ADD
                            || sum.operator() == Expr.BinaryOperator.SUBTRACT)
                        && (sum.left().equals(value) || sum.right().equals(value))));
  }

  /** Whether the loop can end in more than one way. */
  boolean isSearch() {
    return exits > 1;
  }

  /** Whether the loop may change the object, as far as its own instructions show. */
  boolean writes(Expr object) {
    return passed.contains(object)
        || Stream.concat(stores.stream().map(Store::target), changes.stream().map(Change::receiver))
            .anyMatch(target -> Formulas.mentions(target, object));
  }

  /** Whether the expression reads something that the loop assigns. */
  boolean varies(Expr expr) {
    return Exprs.contains(expr, part -> changed.contains(part) || part.equals(count));
  }

  /** The named locals at the head that have the type. */
  List<Expr> locals(Type type) {
    return IntStream.range(0, code.localCount(at))
        .filter(slot -> code.local(at, slot).isUsable() && code.declaration(at, slot) != null)
        .mapToObj(slot -> Expressions.local(code, at, slot))
        .filter(local -> program.hierarchy().isSubtype(local.type(), type))
        .toList();
  }
}
