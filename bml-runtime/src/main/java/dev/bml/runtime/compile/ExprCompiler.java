package dev.bml.runtime.compile;

import dev.bml.attributes.Expr;
import dev.bml.attributes.ExprVisitor;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.Variable;
import dev.bml.attributes.print.BmlPrinter;
import dev.bml.runtime.support.Types;
import dev.bml.verifier.program.JavaLang;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LabelNode;

/**
 * Compiles an expression that speaks only of the present (see {@link Lowering}). Each visit pushes
 * the value, and says in which form. Where the expression is undefined, the code throws.
 */
final class ExprCompiler implements ExprVisitor<Repr>, Operands {
  private final Host host;
  private final Outliner outliner;
  private final Assembler out;
  private final Map<Expr, Local> locals;
  private final boolean exact;
  private final Arithmetic arithmetic;
  private final Conditions conditions;
  private final Uses uses;
  private final Allocations allocations;

  /** Moves an expression to a method of its own, where it can catch exceptions. */
  interface Outliner {
    /** Calls that method, and says in which form it returns the value. */
    Repr call(Assembler out, Expr expr, Function<Expr, Local> locals);
  }

  /** Unless {@code exact}, an integer that outgrows a long throws {@link ArithmeticException}. */
  ExprCompiler(
      Host host, Outliner outliner, Assembler out, Map<Expr, Local> locals, boolean exact) {
    this.host = host;
    this.outliner = outliner;
    this.out = out;
    this.locals = new HashMap<>(locals);
    this.exact = exact;
    this.arithmetic = new Arithmetic(out, this);
    this.conditions = new Conditions(out, this, arithmetic);
    this.allocations = new Allocations(host, out, this, arithmetic);
    this.uses = new Uses(host, out, this, allocations);
  }

  @Override
  public Repr reprOf(Expr expr) {
    return expr.type() == Primitive.BIGINT && !(exact && Widths.exceedsLong(expr))
        ? Repr.LONG
        : Repr.of(expr.type());
  }

  @Override
  public void push(Expr expr) {
    arithmetic.adopt(expr.accept(this), reprOf(expr));
  }

  @Override
  public void push(Expr expr, Repr wanted) {
    push(expr);
    arithmetic.convert(reprOf(expr), wanted);
  }

  @Override
  public void pushAs(Expr expr, Type type) {
    push(expr, Repr.of(type));
    castIfOther(host.descriptor(expr.type()), type);
  }

  @Override
  public void castIfOther(String known, Type wanted) {
    String descriptor = host.descriptor(wanted);
    if (Repr.of(wanted) == Repr.REFERENCE
        && !descriptor.equals(known)
        && !descriptor.equals(Host.OBJECT)) {
      out.typed(Opcodes.CHECKCAST, descriptor);
    }
  }

  @Override
  public void jumpIf(Expr condition, boolean value, LabelNode target) {
    conditions.jumpIf(condition, value, target);
  }

  @Override
  public void bind(Variable variable, Local local) {
    locals.put(new Expr.Bound(variable), local);
  }

  @Override
  public Local local(Expr variable) {
    return Objects.requireNonNull(locals.get(variable));
  }

  private Repr variable(Expr e) {
    Local local = local(e);
    out.load(local);
    castIfOther(local.descriptor(), e.type());
    return local.repr();
  }

  private Repr instead(Expr e) {
    push(e);
    return reprOf(e);
  }

  private Repr classOf(Type type) {
    host.pushClass(out, type);
    return Repr.REFERENCE;
  }

  private static IllegalArgumentException notLowered(Expr e) {
    return new IllegalArgumentException(BmlPrinter.print(e) + " speaks of the past");
  }

  @Override
  public Repr visit(Expr.BooleanLiteral e) {
    out.push(e.value() ? 1 : 0);
    return Repr.INT;
  }

  @Override
  public Repr visit(Expr.IntegerLiteral e) {
    arithmetic.literal(e);
    return reprOf(e);
  }

  @Override
  public Repr visit(Expr.FloatLiteral e) {
    out.constant(e.value());
    return Repr.DOUBLE;
  }

  @Override
  public Repr visit(Expr.StringLiteral e) {
    out.constant(e.value());
    return Repr.REFERENCE;
  }

  @Override
  public Repr visit(Expr.NullLiteral e) {
    out.op(Opcodes.ACONST_NULL);
    return Repr.REFERENCE;
  }

  @Override
  public Repr visit(Expr.ClassLiteral e) {
    return classOf(e.value());
  }

  @Override
  public Repr visit(Expr.TypeLiteral e) {
    return classOf(e.value());
  }

  @Override
  public Repr visit(Expr.NamedConstant e) {
    return instead(e.value());
  }

  @Override
  public Repr visit(Expr.This e) {
    return variable(e);
  }

  @Override
  public Repr visit(Expr.Parameter e) {
    return variable(e);
  }

  @Override
  public Repr visit(Expr.Local e) {
    return variable(e);
  }

  @Override
  public Repr visit(Expr.Ghost e) {
    return variable(e);
  }

  @Override
  public Repr visit(Expr.Bound e) {
    return variable(e);
  }

  @Override
  public Repr visit(Expr.Result e) {
    return variable(e);
  }

  @Override
  public Repr visit(Expr.Thrown e) {
    return variable(e);
  }

  @Override
  public Repr visit(Expr.Count e) {
    return variable(e);
  }

  @Override
  public Repr visit(Expr.Stack e) {
    throw new NotExecutable("the operand stack");
  }

  @Override
  public Repr visit(Expr.StackSize e) {
    throw new NotExecutable("the operand stack");
  }

  @Override
  public Repr visit(Expr.Field e) {
    return uses.field(e);
  }

  @Override
  public Repr visit(Expr.Length e) {
    push(e.array());
    out.op(Opcodes.ARRAYLENGTH);
    return Repr.INT;
  }

  @Override
  public Repr visit(Expr.Element e) {
    Type element = e.array().type() instanceof Type.ArrayType array ? array.element() : e.type();
    pushAs(e.array(), new Type.ArrayType(element));
    arithmetic.fit(e.index(), Primitive.INT);
    out.op(Allocations.elementOpcode(element, Opcodes.IALOAD));
    castIfOther(host.descriptor(element), e.type());
    return Repr.of(element);
  }

  @Override
  public Repr visit(Expr.Unary e) {
    if (e.type() == Primitive.BOOLEAN) {
      conditions.push(e);
    } else {
      arithmetic.unary(e);
    }
    return reprOf(e);
  }

  @Override
  public Repr visit(Expr.Binary e) {
    if (e.type() == Primitive.BOOLEAN) {
      conditions.push(e);
    } else {
      arithmetic.binary(e);
    }
    return reprOf(e);
  }

  @Override
  public Repr visit(Expr.Conditional e) {
    LabelNode otherwise = new LabelNode();
    LabelNode end = new LabelNode();
    jumpIf(e.condition(), false, otherwise);
    push(e.whenTrue(), reprOf(e));
    castIfOther(host.descriptor(e.whenTrue().type()), e.type());
    out.jump(Opcodes.GOTO, end);
    out.add(otherwise);
    push(e.whenFalse(), reprOf(e));
    castIfOther(host.descriptor(e.whenFalse().type()), e.type());
    out.add(end);
    return reprOf(e);
  }

  @Override
  public Repr visit(Expr.Cast e) {
    if (ValueCalls.isElement(e.type()) || ValueCalls.isElement(e.operand().type())) {
      return instead(ValueCalls.of(e));
    } else if (reprOf(e) != Repr.REFERENCE) {
      arithmetic.cast(e);
    } else if (host.sees(e.type())) {
      pushAs(e.operand(), e.type());
    } else {
      pushAs(
          Intrinsics.call(Types.class, "cast", e.operand(), new Expr.ClassLiteral(e.type())),
          e.type());
    }
    return reprOf(e);
  }

  @Override
  public Repr visit(Expr.InstanceOf e) {
    if (!host.sees(e.tested())) {
      return instead(
          Intrinsics.call(
              Types.class, "isInstance", e.operand(), new Expr.ClassLiteral(e.tested())));
    }
    push(e.operand());
    out.typed(Opcodes.INSTANCEOF, Host.exactly(e.tested()));
    return Repr.INT;
  }

  @Override
  public Repr visit(Expr.Concat e) {
    allocations.concatenate(e);
    return Repr.REFERENCE;
  }

  @Override
  public Repr visit(Expr.Call e) {
    return Intrinsics.is(e, Intrinsics.ATTEMPT) ? outliner.call(out, e, this::local) : uses.call(e);
  }

  @Override
  public Repr visit(Expr.New e) {
    uses.create(e);
    return Repr.REFERENCE;
  }

  @Override
  public Repr visit(Expr.ArrayLiteral e) {
    allocations.array(e);
    return Repr.REFERENCE;
  }

  @Override
  public Repr visit(Expr.NewArray e) {
    allocations.array(e);
    return Repr.REFERENCE;
  }

  @Override
  public Repr visit(Expr.Old e) {
    throw notLowered(e);
  }

  @Override
  public Repr visit(Expr.AtLoopEntry e) {
    throw notLowered(e);
  }

  @Override
  public Repr visit(Expr.NotModified e) {
    throw notLowered(e);
  }

  @Override
  public Repr visit(Expr.Quantified e) {
    return outliner.call(out, e, this::local);
  }

  @Override
  public Repr visit(Expr.Let e) {
    Repr repr = reprOf(new Expr.Bound(e.variable()));
    push(e.value(), repr);
    bind(e.variable(), out.keep(repr));
    return instead(e.body());
  }

  @Override
  public Repr visit(Expr.Fresh e) {
    throw new NotExecutable("\\fresh");
  }

  @Override
  public Repr visit(Expr.TypeOf e) {
    push(e.operand());
    out.call(Opcodes.INVOKEVIRTUAL, Object.class, "getClass", "()" + JavaLang.CLASS.descriptor());
    return Repr.REFERENCE;
  }

  @Override
  public Repr visit(Expr.ElementType e) {
    return instead(Intrinsics.call(Types.class, "elementType", e.operand()));
  }

  @Override
  public Repr visit(Expr.NonNullElements e) {
    return instead(Intrinsics.call(Types.class, "isNonNull", e.array(), Formulas.number(2)));
  }

  @Override
  public Repr visit(Expr.InvariantFor e) {
    push(e.operand());
    SpecMembers.callIfPresent(out, SpecMembers.IS_BROKEN);
    out.op(Opcodes.ICONST_1, Opcodes.IXOR);
    return Repr.INT;
  }

  @Override
  public Repr visit(Expr.Operation e) {
    return instead(ValueCalls.of(e));
  }

  @Override
  public Repr visit(Expr.Locations e) {
    throw new NotExecutable("a \\locset");
  }

  @Override
  public Repr visit(Expr.AtLabel e) {
    throw new NotExecutable("\\old with a label");
  }

  @Override
  public Repr visit(Expr.Unmodelled e) {
    throw new NotExecutable(e.text());
  }
}
