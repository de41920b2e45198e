package dev.bml.verifier.translate;

import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.Expressions;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.code.Origins;
import dev.bml.verifier.code.Slot;
import dev.bml.verifier.code.SwitchRestart;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Command;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Term.Var;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.spec.Evaluator;
import dev.bml.verifier.spec.Operators;
import dev.bml.verifier.spec.Value;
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

/** One instruction: its operands and result, and the families that only move values or control. */
final class Step {
  final Activation run;
  final Translation t;
  final int index;
  final AbstractInsnNode at;
  final int opcode;
  final List<Slot> slots;
  final Site site;

  private final Code code;
  private final int base;

  Step(Activation run, int index) {
    this.run = run;
    this.t = run.t;
    this.index = index;
    this.code = run.code;
    this.at = code.at(index);
    this.opcode = at.getOpcode();
    this.slots = code.operands(index);
    this.base = code.depth(index) - slots.size();
    this.site = run.site(index);
  }

  /** An operand, as it is on the stack. */
  Term operand(int position) {
    return value(position).term();
  }

  Value value(int position) {
    Slot slot = slots.get(position);
    Value self = run.env.self();
    return slot.isThis() && self != null
        ? new Value(
            self.term(),
            t.hierarchy.isSubtype(self.type(), slot.type()) ? self.type() : slot.type())
        : new Value(run.variables.stack(base + position, slot.type()), slot.type());
  }

  /** An operand in source terms, for a message. */
  String name(int position) {
    Expr expr = run.describer.value(slots.get(position));
    return expr == null
            || Exprs.contains(
                expr,
                part ->
                    part instanceof Expr.Local local && local.name().equals("local" + local.slot()))
        ? "this value"
        : BmlPrinter.print(expr).replaceAll("\\bval\\$|\\bthis\\$\\d+\\.", "");
  }

  void push(Term value, Type type) {
    t.out.assign(run.variables.stack(base, type), Sorts.toStack(value));
  }

  void notNull(int position) {
    AbstractInsnNode origin = slots.get(position).origin();
    if (!slots.get(position).isThis()
        && (origin == null || !Instructions.isAllocation(origin.getOpcode()))) {
      site.notNull(operand(position), () -> name(position));
    }
  }

  /**
   * Notes that the object under construction may be handed on as one of the operands, from a
   * position on.
   */
  void hands(int from) {
    hands(from, true);
  }

  /** The same for a call, which keeps the object only if it writes something. */
  void hands(int from, boolean mayKeep) {
    Value self = site.scope().standpoint.self;
    for (int i = from; self != null && site.scope().constructor && i < slots.size(); i++) {
      if (slots.get(i).type().isReference() && (slots.get(i).mayBeThis() || site.inlined())) {
        // An inner object or a lambda that is made here is lost with the object if the constructor
        // throws.
        boolean lasting =
            mayKeep
                && !(at instanceof InvokeDynamicInsnNode)
                && !(at instanceof MethodInsnNode call && call.name.equals("<init>"))
                && !(site.inlined()
                    && code.method().isConstructor()
                    && opcode == Opcodes.PUTFIELD
                    && slots.get(0).isThis());
        for (Var flag :
            lasting
                ? List.of(site.scope().escaped, site.scope().published)
                : List.of(site.scope().escaped)) {
          t.out.assign(flag, Terms.or(flag, Terms.eq(operand(i), self.term())));
        }
      }
    }
  }

  /** Notes that a lambda or inner object which holds the object under construction may be kept. */
  void publishes(int from, boolean mayKeep) {
    Scope scope = site.scope();
    if (mayKeep
        && scope.constructor
        && slots.stream().skip(from).anyMatch(slot -> Origins.holdsThis(code, slot))) {
      t.out.assign(scope.published, Terms.or(scope.published, scope.escaped));
    }
  }

  void translate() {
    if (Instructions.isReturn(opcode)) {
      if (!site.inlined()) {
        t.mark(Command.Event.EXIT, site.place(), "");
      }
      run.leave(slots.isEmpty() ? null : operand(0));
    } else if (opcode == Opcodes.ATHROW) {
      athrow();
    } else if (opcode == Opcodes.GOTO
        || opcode == Opcodes.TABLESWITCH
        || opcode == Opcodes.LOOKUPSWITCH
        || at instanceof JumpInsnNode) {
      branch();
    } else {
      compute();
      run.goTo(run.flow.follow(new Edge.Next(index), index + 1));
    }
  }

  private void compute() {
    Expr literal = Instructions.literal(at);
    if (literal != null) {
      push(Objects.requireNonNull(Evaluator.literal(literal)), literal.type());
    } else if (at instanceof VarInsnNode access && Instructions.isLoad(opcode)) {
      Type type = code.local(index, access.var).type();
      push(run.variables.local(access.var, type), type);
    } else if (at instanceof VarInsnNode access) {
      store(access.var, slots.get(0).type(), operand(0));
    } else if (opcode >= Opcodes.POP && opcode <= Opcodes.SWAP) {
      shuffle();
    } else if (at instanceof MethodInsnNode
        || at instanceof InvokeDynamicInsnNode
        || at instanceof LdcInsnNode) {
      new Invocation(this).translate();
    } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG) {
      new Numbers(this).translate();
    } else if (opcode != Opcodes.NOP) {
      new Accesses(this).translate();
    }
  }

  void store(int slot, Type type, Term value) {
    if (code.declaration(index, slot) != null && code.local(index, slot).isUsable()) {
      LoopClauses.permitLocal(run, site, index, run.describer.local(index, slot));
    }
    t.out.assign(run.variables.local(slot, type), value);
  }

  private void shuffle() {
    List<Integer> from = code.shuffle(index);
    Map<Var, Term> moves = new LinkedHashMap<>();
    for (int to = 0; to < from.size(); to++) {
      Type type = code.stack(index, from.get(to)).type();
      if (from.get(to) != to) {
        moves.put(
            run.variables.stack(to, type), t.out.keep(run.variables.stack(from.get(to), type)));
      }
    }
    moves.forEach(t.out::assign);
  }

  private void athrow() {
    notNull(0);
    Type made =
        slots.get(0).origin() instanceof TypeInsnNode created && created.getOpcode() == Opcodes.NEW
            ? new Type.ClassType(created.desc)
            : null;
    if (made == null) {
      site.handlers().raise(operand(0), null);
    } else {
      t.out.assume(Terms.not(Symbols.EXCUSED.apply(operand(0))));
      site.raise(operand(0), made, "throws " + ClassInfo.simpleName(made));
    }
  }

  private void branch() {
    BinaryOperator relation = Instructions.relation(opcode);
    Term taken =
        relation == null
            ? Terms.TRUE
            : Operators.binary(
                relation,
                operand(0),
                slots.size() == 2 ? operand(1) : Terms.ZERO,
                Type.Primitive.BOOLEAN);
    Expr condition = relation == null || site.inlined() ? null : run.describer.condition(index);
    SwitchRestart restart = SwitchRestart.at(code, index);
    Term selector =
        restart != null
            ? t.out.keep(new DynamicCalls(this).restarted(restart))
            : slots.isEmpty() ? Terms.ZERO : operand(0);
    Runnable last = () -> {};
    for (Map.Entry<Edge, Integer> edge : code.edges(index).entrySet()) {
      Edge way = edge.getKey();
      Runnable take =
          () -> {
            note(way, condition);
            run.goTo(run.flow.follow(way, edge.getValue()));
          };
      if (way instanceof Edge.Case label) {
        t.out.leaveIf(Terms.eq(selector, Terms.integer(label.key())), take);
      } else if (way instanceof Edge.Next) {
        t.out.leaveIf(Terms.not(taken), take);
      } else {
        last = take;
      }
    }
    last.run();
  }

  private void note(Edge way, @Nullable Expr condition) {
    if (condition != null
        && !Exprs.contains(
            condition,
            part ->
                (part instanceof Expr.Local local && local.name().equals("local" + local.slot()))
                    || (part instanceof Expr.Field field
                        && field.field().name().startsWith("$")))) {
      // javac jumps when the written condition is false.
      Expr written = Expressions.not(condition);
      t.mark(
          Command.Event.BRANCH,
          site.place(),
          BmlPrinter.print(written) + (way instanceof Edge.Next ? " is true" : " is false"));
    } else if (!site.inlined()
        && (way instanceof Edge.Case || way instanceof Edge.Default)
        && code.method().node() != null) {
      t.mark(
          Command.Event.BRANCH,
          site.place(),
          "the switch goes to line "
              + code.place(Objects.requireNonNull(code.edges(index).get(way))).line());
    }
  }
}
