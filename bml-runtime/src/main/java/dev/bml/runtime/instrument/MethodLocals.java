package dev.bml.runtime.instrument;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Variable;
import dev.bml.runtime.compile.Assembler;
import dev.bml.runtime.compile.Local;
import dev.bml.runtime.compile.Moment;
import dev.bml.runtime.compile.Repr;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.program.ClassInfo;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Where the variables of clauses are in the method that is being checked. */
final class MethodLocals implements Moment.Variables {
  private final MethodNode method;
  private final Assembler prologue;
  private final IntUnaryOperator slots;
  private final Map<Expr, Local> locals = new HashMap<>();
  private final Map<Integer, Local> parameters = new HashMap<>();
  private final BitSet written = new BitSet();
  private final Local self;
  private @Nullable Local result;
  private @Nullable Local thrown;

  /**
   * The prologue runs before all else.
   *
   * @param slots from a slot of the compiler's to that in the code at hand
   */
  MethodLocals(ClassInfo owner, MethodNode method, Assembler prologue, IntUnaryOperator slots) {
    this.method = method;
    this.prologue = prologue;
    this.slots = slots;
    this.self = new Local(0, Repr.REFERENCE, owner.type().descriptor());
    for (AbstractInsnNode at : method.instructions) {
      if (Instructions.writtenLocal(at) >= 0) {
        written.set(Instructions.writtenLocal(at));
      }
    }
  }

  @Override
  public Local local(Expr variable) {
    if (variable instanceof Expr.This) {
      return self;
    } else if (variable instanceof Expr.Parameter parameter) {
      return parameter(parameter.index());
    } else if (variable instanceof Expr.Local local) {
      return new Local(slots.applyAsInt(local.slot()), Repr.of(local.type()));
    } else if (variable instanceof Expr.Result) {
      return result();
    } else if (variable instanceof Expr.Thrown) {
      return thrown();
    }
    Local local = locals.get(variable);
    if (local == null) {
      local = cleared(Repr.of(variable.type()));
      locals.put(variable, local);
    }
    return local;
  }

  @Override
  public Expr fresh(Type type) {
    Expr variable = new Expr.Bound(new Variable(-1 - locals.size(), "kept", type));
    local(variable);
    return variable;
  }

  /** A new local that starts as zero or null. */
  Local cleared(Repr repr) {
    Local local = prologue.newLocal(repr);
    prologue.clear(local);
    return local;
  }

  Local self() {
    return self;
  }

  /** Its value at entry, in a copy if the code assigns to it. */
  Local parameter(int index) {
    Local local = parameters.get(index);
    if (local == null) {
      List<Type> types = new Signature(method.name, method.desc).parameterTypes();
      int slot = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
      for (Type earlier : types.subList(0, index)) {
        slot += Repr.of(earlier).size();
      }
      local = new Local(slot, Repr.of(types.get(index)), types.get(index).descriptor());
      if (written.get(slot)) {
        prologue.load(local);
        local = prologue.keep(local.repr());
      }
      parameters.put(index, local);
    }
    return local;
  }

  Local result() {
    if (result == null) {
      result = prologue.newLocal(Repr.of(new Signature(method.name, method.desc).returnType()));
    }
    return result;
  }

  Local thrown() {
    if (thrown == null) {
      thrown = prologue.newLocal(Repr.REFERENCE);
    }
    return thrown;
  }
}
