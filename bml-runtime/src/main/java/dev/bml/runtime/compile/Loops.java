package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Expr.Quantifier;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.Variable;
import dev.bml.runtime.support.Ranges;
import dev.bml.runtime.support.Undecided;
import dev.bml.runtime.support.Values;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LabelNode;

/** Compiles one quantifier or fold as nested loops. The operand stack must be empty. */
final class Loops {
  private static final Variable TOTAL = new Variable(Integer.MIN_VALUE, "total", Primitive.BIGINT);
  private static final Variable NEXT = new Variable(Integer.MIN_VALUE, "next", Primitive.BIGINT);
  private static final Variable ELEMENT =
      new Variable(Integer.MIN_VALUE, "element", Type.ClassType.OBJECT);

  private final Assembler out;
  private final Operands operands;
  private final Expr.Quantified quantified;
  private final Domains.Plan plan;

  Loops(Hierarchy hierarchy, Assembler out, Operands operands, Expr.Quantified source) {
    this.out = out;
    this.operands = operands;
    this.quantified = Domains.normalised(source);
    this.plan = Domains.of(hierarchy, quantified);
  }

  /** Pushes the value in the form of its type. */
  void push() {
    if (quantified.type() == Primitive.BOOLEAN) {
      search(quantified.quantifier() == Quantifier.EXISTS);
    } else if (quantified.type().isIntegral()) {
      fold();
    } else if (quantified.quantifier() == Quantifier.SEQ_DEF) {
      collect();
    } else if (quantified.quantifier() == Quantifier.INFINITE_UNION) {
      throw new NotExecutable("a \\locset");
    } else {
      throw new NotExecutable("a fold over numbers that are not integers");
    }
  }

  /**
   * One instance can settle the matter although another has no value: for {@code \exists} one that
   * is undefined, and for both one that a run cannot tell. So such a failure waits until the end.
   */
  private void search(boolean wanted) {
    Local failure = out.newLocal(Repr.REFERENCE, Throwable.class.descriptorString());
    out.clear(failure);
    LabelNode found = new LabelNode();
    LabelNode settled = new LabelNode();
    LabelNode end = new LabelNode();
    loops(
        0,
        next -> {
          LabelNode start = out.here();
          plan.filters().forEach(filter -> operands.jumpIf(filter, false, next));
          operands.jumpIf(quantified.body(), wanted, found);
          out.jump(Opcodes.GOTO, next);
          out.handle(start, out.here(), wanted ? RuntimeException.class : Undecided.class);
          out.store(failure);
        });
    out.load(failure);
    out.jump(Opcodes.IFNULL, settled);
    out.load(failure);
    out.op(Opcodes.ATHROW);
    out.add(settled);
    out.push(wanted ? 0 : 1);
    out.jump(Opcodes.GOTO, end);
    out.add(found);
    out.push(wanted ? 1 : 0);
    out.add(end);
  }

  private void collect() {
    operands.push(Intrinsics.call(Values.class, "collector"));
    Local sequence = out.keep(Repr.REFERENCE);
    loops(
        0,
        next -> {
          plan.filters().forEach(filter -> operands.jumpIf(filter, false, next));
          operands.bind(ELEMENT, sequence);
          operands.push(
              Intrinsics.call(
                  Values.class,
                  "collect",
                  new Expr.Bound(ELEMENT),
                  ValueCalls.element(quantified.body())));
          out.op(Opcodes.POP);
        });
    out.load(sequence);
  }

  private void fold() {
    Quantifier kind = quantified.quantifier();
    Type bodyType = quantified.body().type();
    boolean extreme = kind == Quantifier.MIN || kind == Quantifier.MAX;
    Expr total = new Expr.Bound(TOTAL);
    Local kept = out.newLocal(operands.reprOf(total));
    operands.push(
        Formulas.number(
            extreme
                ? (kind == Quantifier.MIN ? Widths.most(bodyType) : Widths.least(bodyType))
                : kind == Quantifier.PRODUCT ? 1 : 0),
        kept.repr());
    out.store(kept);
    operands.bind(TOTAL, kept);
    out.push(0);
    Local any = out.keep(Repr.INT);
    Variable seen = new Variable(Integer.MIN_VALUE, "seen", Primitive.BOOLEAN);
    operands.bind(seen, any);
    loops(
        0,
        next -> {
          plan.filters().forEach(filter -> operands.jumpIf(filter, false, next));
          operands.push(step(total, new Expr.Bound(seen)), kept.repr());
          out.store(kept);
          out.push(1);
          out.store(any);
        });
    if (extreme && bodyType == Primitive.BIGINT) {
      out.load(any);
      out.call(Ranges.class, "requireValues");
    }
    operands.push(
        new Expr.Cast(Expr.CastKind.IMPLICIT, total, quantified.type()),
        Repr.of(quantified.type()));
  }

  private Expr step(Expr total, Expr seen) {
    Expr next = new Expr.Bound(NEXT);
    return switch (quantified.quantifier()) {
      case SUM -> Formulas.exact(BinaryOperator.ADD, total, quantified.body());
      case PRODUCT -> Formulas.exact(BinaryOperator.MULTIPLY, total, quantified.body());
      case NUM_OF -> Formulas.exact(BinaryOperator.ADD, total, Formulas.number(1));
      case MIN, MAX -> {
        Expr keeps =
            Formulas.test(
                quantified.quantifier() == Quantifier.MIN
                    ? BinaryOperator.LESS
                    : BinaryOperator.GREATER,
                total,
                next);
        yield new Expr.Let(
            NEXT,
            quantified.body(),
            new Expr.Conditional(
                Formulas.all(List.of(seen, keeps)), total, next, Primitive.BIGINT));
      }
      case FORALL, EXISTS, SEQ_DEF, INFINITE_UNION -> throw new IllegalArgumentException("no fold");
    };
  }

  /** The body is given the label at which the innermost loop goes on. */
  private void loops(int depth, Consumer<LabelNode> body) {
    LabelNode done = new LabelNode();
    if (depth == plan.levels().size()) {
      body.accept(done);
      out.add(done);
      return;
    }
    Domains.Level level = plan.levels().get(depth);
    level.guards().forEach(guard -> operands.jumpIf(guard, false, done));
    Local source =
        level.domain() instanceof Domain.Interval interval
            ? first(interval, level.variable().type())
            : elements((Domain.Among) level.domain());
    Local count = out.keep(Repr.INT);
    out.push(0);
    Local index = out.keep(Repr.INT);
    LabelNode head = out.here();
    LabelNode next = new LabelNode();
    out.load(index);
    out.load(count);
    out.jump(Opcodes.IF_ICMPGE, done);
    if (source.repr() == Repr.REFERENCE) {
      bindElement(level.variable(), source, index, next);
    } else {
      bindNumber(level.variable(), source, index);
    }
    loops(depth + 1, body);
    out.add(next);
    out.add(new IincInsnNode(index.index(), 1));
    out.jump(Opcodes.GOTO, head);
    out.add(done);
  }

  /** Returns the first value, and pushes how many there are. */
  private Local first(Domain.Interval interval, Type type) {
    limit(interval.first(), type, false);
    Local first = out.keep(Repr.LONG);
    out.load(first);
    limit(interval.last(), type, true);
    out.call(Ranges.class, "count");
    if (Repr.of(type) != Repr.INT) {
      return first;
    }
    out.load(first);
    out.op(Opcodes.L2I);
    return out.keep(Repr.INT);
  }

  /** A variable takes only the values of its type, however wide its range is written. */
  private void limit(Expr limit, Type type, boolean upper) {
    if (operands.reprOf(limit) == Repr.BIG) {
      operands.push(limit);
      out.call(Ranges.class, "bound");
    } else {
      operands.push(limit, Repr.LONG);
    }
    if (type != Primitive.BOOLEAN) {
      out.constant(upper ? Widths.most(type) : Widths.least(type));
      out.call(Opcodes.INVOKESTATIC, Math.class, upper ? "min" : "max", "(JJ)J");
    }
  }

  /** Returns the array, and pushes its length. */
  private Local elements(Domain.Among among) {
    operands.push(among.elements());
    if (quantified.type() != Primitive.BOOLEAN) {
      out.call(Ranges.class, "distinct");
    }
    out.op(Opcodes.DUP);
    Local array = out.keep(Repr.REFERENCE);
    out.op(Opcodes.ARRAYLENGTH);
    return array;
  }

  private void bindNumber(Variable variable, Local first, Local index) {
    out.load(first);
    out.load(index);
    if (first.repr() == Repr.LONG) {
      out.op(Opcodes.I2L);
    }
    out.op(first.repr().opcode(Opcodes.IADD));
    operands.bind(variable, out.keep(first.repr()));
  }

  private void bindElement(Variable variable, Local array, Local index, LabelNode next) {
    Type type = variable.type();
    out.load(array);
    out.load(index);
    out.op(Opcodes.AALOAD);
    operands.bind(ELEMENT, out.keep(Repr.REFERENCE));
    Expr element = new Expr.Bound(ELEMENT);
    operands.jumpIf(
        new Expr.InstanceOf(element, type.isReference() ? type : JavaLang.boxOf(type)),
        false,
        next);
    operands.push(Intrinsics.unbox(element, type));
    operands.bind(variable, out.keep(Repr.of(type)));
  }
}
