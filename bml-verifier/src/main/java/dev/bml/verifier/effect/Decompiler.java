package dev.bml.verifier.effect;

import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Expr.BinaryOperator;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.attributes.Variable;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Expressions;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.idiom.AssertStatement;
import dev.bml.verifier.bytecode.idiom.EnumSwitch;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.support.Unsupported;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Turns a method without loops and writes into one exact expression, for use in specifications. */
public final class Decompiler {
  private static final int MAX_STEPS = 600;

  private final EffectAnalysis analysis;
  private final Code code;
  private int steps;
  private int variables;

  /**
   * A method as a formula over its receiver and parameters.
   *
   * @param returns false where the method throws on purpose
   */
  public record Definition(Expr value, Expr returns) {}

  private Decompiler(EffectAnalysis analysis, Code code) {
    this.analysis = analysis;
    this.code = code;
  }

  static Optional<Definition> define(EffectAnalysis analysis, MethodInfo method) {
    if (Policy.isRecordMember(method)) {
      return method.name().equals("equals") ? recordEquals(method.owner()) : Optional.empty();
    }
    try {
      Code code = analysis.code(method);
      if (code.hasHandlers()
          || analysis.effects(method).has(Effects.Flag.REPEATS)
          || !analysis.effects(method).writesNothing()) {
        return Optional.empty();
      }
      Map<Integer, Expr> locals = new HashMap<>();
      int slot = 0;
      if (!method.isStatic()) {
        locals.put(slot++, new Expr.This(method.owner().type()));
      }
      List<Type> types = method.signature().parameterTypes();
      for (int i = 0; i < types.size(); slot += code.local(0, slot).getSize(), i++) {
        locals.put(slot, new Expr.Parameter(i, method.parameterName(i), types.get(i)));
      }
      return Optional.of(new Decompiler(analysis, code).from(0, locals, List.of()));
    } catch (Unsupported e) {
      return Optional.empty();
    }
  }

  private static Optional<Definition> recordEquals(ClassInfo type) {
    Expr other = new Expr.Parameter(0, "o", Type.ClassType.OBJECT);
    Expr all = new Expr.InstanceOf(other, type.type());
    for (FieldInfo field :
        type.fields().stream().filter(f -> !f.isStatic() && f.node() != null).toList()) {
      List<Expr> sides =
          List.of(
              new Expr.Field(new Expr.This(type.type()), field.ref()),
              new Expr.Field(
                  new Expr.Cast(Expr.CastKind.EXPLICIT, other, type.type()), field.ref()));
      if (field.type() == Primitive.FLOAT || field.type() == Primitive.DOUBLE) {
        return Optional.empty();
      }
      all =
          Expressions.relation(
              BinaryOperator.AND,
              all,
              !field.type().isReference()
                  ? Expressions.relation(BinaryOperator.EQUAL, sides.get(0), sides.get(1))
                  : new Expr.Call(null, JavaLang.OBJECTS_EQUALS, sides, false));
    }
    return Optional.of(new Definition(all, Expr.BooleanLiteral.TRUE));
  }

  private Definition from(int index, Map<Integer, Expr> locals, List<Expr> stack) {
    if (++steps > MAX_STEPS) {
      throw new Unsupported("too many paths");
    }
    AbstractInsnNode at = code.at(index);
    int opcode = at.getOpcode();
    List<Expr> operands = stack.subList(stack.size() - Instructions.operands(at), stack.size());
    List<Expr> rest = stack.subList(0, stack.size() - operands.size());
    Type result = code.method().signature().returnType();
    if (Instructions.isReturn(opcode) && opcode != Opcodes.RETURN) {
      Expr value = Expressions.as(result, operands.get(0));
      return new Definition(
          result.isIntegral() ? new Expr.Cast(Expr.CastKind.IMPLICIT, value, result) : value,
          Expr.BooleanLiteral.TRUE);
    } else if (Instructions.isLoad(opcode)) {
      return from(
          index + 1,
          locals,
          with(rest, Objects.requireNonNull(locals.get(((VarInsnNode) at).var))));
    } else if (Instructions.writtenLocal(at) >= 0) {
      return store(
          index,
          locals,
          rest,
          at instanceof IincInsnNode step
              ? new Expr.Binary(
                  BinaryOperator.ADD,
                  Objects.requireNonNull(locals.get(step.var)),
                  Expressions.number(step.incr),
                  Primitive.INT)
              : operands.get(0));
    } else if (opcode >= Opcodes.POP && opcode <= Opcodes.SWAP) {
      return from(index + 1, locals, code.shuffle(index).stream().map(stack::get).toList());
    } else if (Instructions.isComparison(opcode)
        && Instructions.relation(code.at(index + 1).getOpcode()) != null) {
      return jump(
          index + 1,
          Expressions.condition(code.at(index + 1).getOpcode(), opcode, operands),
          locals,
          rest);
    } else if (at instanceof JumpInsnNode jump) {
      return opcode == Opcodes.GOTO
          ? from(code.index(jump.label), locals, rest)
          : jump(index, Expressions.condition(opcode, 0, operands), locals, rest);
    } else if (opcode == Opcodes.TABLESWITCH || opcode == Opcodes.LOOKUPSWITCH) {
      Definition chosen =
          from(
              Objects.requireNonNull(code.edges(index).get(new Edge.Default(index))), locals, rest);
      for (Map.Entry<Edge, Integer> edge : code.edges(index).entrySet()) {
        if (edge.getKey() instanceof Edge.Case label) {
          chosen =
              choose(
                  Expressions.relation(
                      BinaryOperator.EQUAL, operands.get(0), Expressions.number(label.key())),
                  from(edge.getValue(), locals, rest),
                  chosen);
        }
      }
      return chosen;
    } else if (Origins.isThrown(code, at)) {
      Expr none =
          result.isReference()
              ? new Expr.NullLiteral()
              : result == Primitive.BOOLEAN
                  ? Expr.BooleanLiteral.FALSE
                  : new Expr.Cast(Expr.CastKind.IMPLICIT, Expressions.number(0), result);
      return new Definition(none, Expr.BooleanLiteral.FALSE);
    }
    return from(index + 1, locals, with(rest, value(index, operands)));
  }

  private Expr value(int index, List<Expr> operands) {
    Map<Integer, Integer> table = EnumSwitch.table(analysis.program().hierarchy(), code, index);
    if (table != null) {
      Expr entry = Expressions.number(0);
      for (Map.Entry<Integer, Integer> known : table.entrySet()) {
        entry =
            new Expr.Conditional(
                Expressions.relation(
                    BinaryOperator.EQUAL, operands.get(1), Expressions.number(known.getKey())),
                Expressions.number(known.getValue()),
                entry,
                Primitive.INT);
      }
      return entry;
    }
    Expr value = Expressions.of(analysis.program().hierarchy(), code, index, operands);
    if (value == null) {
      throw new Unsupported("not an expression");
    }
    return value instanceof Expr.Field flag && AssertStatement.isFlag(flag.field().name())
        ? Expr.BooleanLiteral.TRUE
        : value;
  }

  private Definition store(int index, Map<Integer, Expr> locals, List<Expr> stack, Expr value) {
    Variable variable = new Variable(variables, "v" + variables++, value.type());
    Map<Integer, Expr> updated = new HashMap<>(locals);
    updated.put(Instructions.writtenLocal(code.at(index)), new Expr.Bound(variable));
    Definition rest = from(index + 1, updated, stack);
    return new Definition(
        new Expr.Let(variable, value, rest.value()),
        rest.returns() instanceof Expr.BooleanLiteral
            ? rest.returns()
            : new Expr.Let(variable, value, rest.returns()));
  }

  private Definition jump(int index, Expr taken, Map<Integer, Expr> locals, List<Expr> stack) {
    return choose(
        taken,
        from(code.index(((JumpInsnNode) code.at(index)).label), locals, stack),
        from(index + 1, locals, stack));
  }

  private static Definition choose(Expr condition, Definition a, Definition b) {
    Type type = a.value().type() == Primitive.NULL ? b.value().type() : a.value().type();
    return new Definition(
        new Expr.Conditional(
            condition,
            a.value(),
            b.value(),
            type.isReference() && !type.equals(b.value().type()) ? Type.ClassType.OBJECT : type),
        a.returns().equals(b.returns())
            ? a.returns()
            : new Expr.Conditional(condition, a.returns(), b.returns(), Primitive.BOOLEAN));
  }

  private static List<Expr> with(List<Expr> stack, Expr top) {
    return Stream.concat(stack.stream(), Stream.of(top)).toList();
  }
}
