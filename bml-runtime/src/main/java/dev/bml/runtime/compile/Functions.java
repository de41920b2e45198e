package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.runtime.support.Failure;
import dev.bml.runtime.support.Guard;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;

/** Makes the methods that compute expressions, once for each. */
public final class Functions {
  private final Host host;
  private final Accessors accessors;
  private final Map<Expr, Routine> outlined = new HashMap<>();
  private final Map<Expr, Routine> skippable = new HashMap<>();
  private final Map<Expr, Routine> essential = new HashMap<>();

  public Functions(Host host) {
    this.host = host;
    this.accessors = new Accessors(host);
  }

  /** Pushes the variables that a routine takes. */
  public void pushVariables(Assembler out, Routine routine, Function<Expr, Local> locals) {
    for (Expr variable : routine.variables()) {
      Local local = locals.apply(variable);
      out.load(local);
      String wanted = host.descriptor(variable.type());
      if (local.repr() == Repr.LONG && variable.type() == Type.Primitive.BIGINT) {
        out.call(Opcodes.INVOKESTATIC, BigInteger.class, "valueOf", "(J)" + wanted);
      } else if (local.repr() == Repr.REFERENCE && !wanted.equals(local.descriptor())) {
        out.typed(Opcodes.CHECKCAST, wanted);
      }
    }
  }

  /** Calls a routine that takes only its variables. */
  public void call(Assembler out, Routine routine, Function<Expr, Local> locals) {
    pushVariables(out, routine, locals);
    host.call(out, routine.name(), routine.descriptor());
  }

  /** Pushes the value in the form of its type, or throws where it has none. */
  public void push(Assembler out, Expr expr, Function<Expr, Local> locals) {
    if (Widths.isWide(expr)) {
      outline(out, expr, locals);
    } else {
      Map<Expr, Local> known = new HashMap<>();
      Traits.freeVariables(expr).forEach(variable -> known.put(variable, locals.apply(variable)));
      new ExprCompiler(host, this::outline, out, known, true).push(expr, Repr.of(expr.type()));
    }
  }

  /**
   * The routine that returns the boxed value, or a {@link Failure}.
   *
   * @param always whether it is evaluated inside another check too
   */
  public Routine attempt(Expr expr, boolean always) {
    Map<Expr, Routine> known = always ? essential : skippable;
    Routine routine = known.get(expr);
    if (routine == null) {
      Draft draft = new Draft(host, "attempt", Traits.freeVariables(expr), Host.OBJECT);
      LabelNode skipped = new LabelNode();
      draft.out().load(attempt(draft, expr, always ? null : skipped));
      draft.out().op(Opcodes.ARETURN);
      if (!always && !Traits.isQuiet(host.hierarchy(), expr)) {
        draft.out().add(skipped);
        draft.out().call(Failure.class, "skipped");
        draft.out().op(Opcodes.ARETURN);
      }
      routine = draft.finish();
      known.put(expr, routine);
    }
    return routine;
  }

  /**
   * Evaluates with the checks of this thread off, and returns the local with the box or failure.
   *
   * @param skipped where to go instead if they are off already; a quiet expression never goes there
   */
  Local attempt(Draft draft, Expr expr, @Nullable LabelNode skipped) {
    Assembler out = draft.out();
    Local outcome = out.newLocal(Repr.REFERENCE);
    LabelNode done = new LabelNode();
    boolean quiet = Traits.isQuiet(host.hierarchy(), expr);
    Expr direct = quiet || skipped == null ? null : accessors.inPlaceOfCalls(expr);
    if (direct != null) {
      LabelNode overridden = new LabelNode();
      jumpIfOfSubclass(draft, direct, overridden);
      pushOutcome(draft, direct, () -> {}, done);
      out.jump(Opcodes.GOTO, done);
      out.add(overridden);
    }
    pushOutcome(draft, expr, quiet ? () -> {} : switchChecksOff(out, skipped), done);
    out.add(done);
    out.store(outcome);
    return outcome;
  }

  private void jumpIfOfSubclass(Draft draft, Expr expr, LabelNode target) {
    for (Expr variable : Traits.freeVariables(expr)) {
      if (variable instanceof Expr.This) {
        Assembler out = draft.out();
        out.load(draft.local(variable));
        out.call(Opcodes.INVOKEVIRTUAL, Object.class, "getClass", "()Ljava/lang/Class;");
        host.pushClass(out, host.type().type());
        out.jump(Opcodes.IF_ACMPNE, target);
        return;
      }
    }
  }

  /** Goes to {@code done} with the box, or falls through with the failure. */
  private void pushOutcome(Draft draft, Expr expr, Runnable restore, LabelNode done) {
    Assembler out = draft.out();
    LabelNode start = out.here();
    push(out, expr, draft::local);
    LabelNode end = out.here();
    restore.run();
    Allocations.box(out, expr.type(), Repr.of(expr.type()));
    out.jump(Opcodes.GOTO, done);
    out.handle(start, end, Throwable.class);
    restore.run();
    out.call(Failure.class, "of");
  }

  /** Returns what emits the way back. */
  private static Runnable switchChecksOff(Assembler out, @Nullable LabelNode skipped) {
    String owner = Assembler.nameOf(Guard.class);
    out.call(Guard.class, "current");
    Local guard = out.keep(Repr.REFERENCE);
    out.load(guard);
    out.add(new FieldInsnNode(Opcodes.GETFIELD, owner, "busy", "Z"));
    Local before = out.keep(Repr.INT);
    if (skipped != null) {
      out.load(before);
      out.jump(Opcodes.IFNE, skipped);
    }
    out.load(guard);
    out.push(1);
    out.add(new FieldInsnNode(Opcodes.PUTFIELD, owner, "busy", "Z"));
    return () -> {
      out.load(guard);
      out.load(before);
      out.add(new FieldInsnNode(Opcodes.PUTFIELD, owner, "busy", "Z"));
    };
  }

  private Repr outline(Assembler out, Expr expr, Function<Expr, Local> locals) {
    Routine routine =
        Intrinsics.is(expr, Intrinsics.ATTEMPT)
            ? attempt(Exprs.children(expr).get(0), true)
            : outlined.get(expr);
    if (routine == null) {
      routine = Widths.isWide(expr) ? withLongsFirst(expr, function(expr)) : function(expr);
      outlined.put(expr, routine);
    }
    call(out, routine, locals);
    return Repr.of(expr.type());
  }

  private Routine function(Expr expr) {
    Draft draft =
        new Draft(host, "value", Traits.freeVariables(expr), host.descriptor(expr.type()));
    compute(draft, expr, true);
    return draft.finish();
  }

  /** Computes with longs, and only if one overflows again with {@link BigInteger}. */
  private Routine withLongsFirst(Expr expr, Routine exact) {
    Draft draft = new Draft(host, "fast", exact.variables(), host.descriptor(expr.type()));
    Assembler out = draft.out();
    LabelNode start = out.here();
    compute(draft, expr, false);
    out.handle(start, out.here(), ArithmeticException.class);
    out.op(Opcodes.POP);
    call(out, exact, draft::local);
    out.op(Repr.of(expr.type()).opcode(Opcodes.IRETURN));
    return draft.finish();
  }

  private void compute(Draft draft, Expr expr, boolean exact) {
    ExprCompiler compiler =
        new ExprCompiler(host, this::outline, draft.out(), draft.locals(), exact);
    if (expr instanceof Expr.Quantified quantified) {
      new Loops(host.hierarchy(), draft.out(), compiler, quantified).push();
    } else {
      compiler.pushAs(expr, expr.type());
    }
    draft.out().op(Repr.of(expr.type()).opcode(Opcodes.IRETURN));
  }
}
