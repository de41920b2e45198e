package dev.bml.verifier.translate;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Code;
import dev.bml.verifier.code.Instructions;
import dev.bml.verifier.code.Loan;
import dev.bml.verifier.code.Origins;
import dev.bml.verifier.code.Slot;
import dev.bml.verifier.code.SwitchMaps;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.NewArrays;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The invoke instructions, and constants that the JVM has to link. */
final class Invocation {
  private final Step step;
  private final Translation t;
  private final Site site;

  Invocation(Step step) {
    this.step = step;
    this.t = step.t;
    this.site = step.site;
  }

  void translate() {
    if (step.at instanceof LdcInsnNode load) {
      Type type = Instructions.constantType(load.cst);
      Term value =
          load.cst instanceof ConstantDynamic dynamic
              ? new DynamicCalls(step).constant(dynamic)
              : t.specs.typing.any("constant", type);
      t.out.assume(load.cst instanceof ConstantDynamic ? Terms.TRUE : Terms.ne(value, Terms.NULL));
      step.push(value, type);
      return;
    }
    Signature signature =
        step.at instanceof MethodInsnNode call
            ? new Signature(call.name, call.desc)
            : new Signature(
                ((InvokeDynamicInsnNode) step.at).name, ((InvokeDynamicInsnNode) step.at).desc);
    List<Type> types = signature.parameterTypes();
    int first = step.slots.size() - types.size();
    List<Value> arguments =
        IntStream.range(0, types.size()).mapToObj(i -> argument(first + i, types.get(i))).toList();
    Term result =
        step.at instanceof MethodInsnNode call
            ? invoke(call, arguments)
            : new DynamicCalls(step).translate(arguments);
    if (result != null && signature.returnType() != Type.Primitive.VOID) {
      step.push(result, signature.returnType());
    }
  }

  private Value argument(int position, Type declared) {
    Value value = step.value(position);
    boolean narrower = declared.isReference() && t.hierarchy.isSubtype(value.type(), declared);
    Term kept = t.out.keep(Sorts.fromStack(declared, value.term()));
    Lambdas lambda = step.run.lambdas.get(step.slots.get(position).origin());
    if (lambda != null) {
      t.lambdas.isPassedAs(lambda, kept);
    }
    return new Value(kept, narrower ? value.type() : declared);
  }

  private @Nullable Term invoke(MethodInsnNode call, List<Value> arguments) {
    MethodRef method = Instructions.method(call);
    boolean instance = step.opcode != Opcodes.INVOKESTATIC;
    boolean allocates = call.name.equals("<init>") && !step.slots.get(0).isThis();
    if (instance && !call.name.equals("<init>")) {
      step.notNull(0);
    }
    Value receiver = instance && !allocates ? argument(0, Type.ofInternalName(call.owner)) : null;
    if (call.owner.matches("java/util/stream/(Int|Long)Stream") && call.name.startsWith("range")) {
      step.run.ranges.put(call, arguments);
    }
    t.exposures.lends(step, receiver);
    Term builtIn = builtIn(call, receiver, arguments);
    if (builtIn != null) {
      return builtIn;
    }
    Program.Target target =
        t.program.target(
            method, receiver == null ? null : receiver.type(), Instructions.isDispatched(call));
    boolean passesThis = passesThis(call.name.equals("<init>") ? 1 : 0);
    step.publishes(
        instance ? 1 : 0,
        target == null
            || !target.contract().isJdk()
            || !(target.contract().pure()
                || target.contract().onlyRunsFunctions()
                || call.owner.startsWith("java/util/stream/")));
    step.hands(
        instance ? 1 : 0,
        target == null
            || !site.scope().constructor
            || !t.analysis
                .effects(target, step.slots.stream().map(Slot::type).toList())
                .writesNothing());
    Term result;
    if (target == null
        || (call.name.equals("<init>") && !target.method().owner().name().equals(call.owner))
        || (target.method().node() != null && target.method().isStatic() == instance)) {
      result =
          new OpaqueCalls(t, site)
              .unknown(
                  Type.ofInternalName(call.owner).sourceName() + "." + call.name,
                  allocates ? Type.ofInternalName(call.owner) : method.signature().returnType(),
                  allocates,
                  passesThis);
    } else {
      int first = instance ? 1 : 0;
      result =
          new Calls(
                  t,
                  new Call(
                      site,
                      target,
                      receiver,
                      arguments,
                      i -> step.name(first + i),
                      i ->
                          Origins.isPlainlyNullable(
                              t.program, step.run.code, step.slots.get(first + i)),
                      passesThis,
                      isHiddenIterator(call),
                      Loan.handedBy(t.analysis, step.run.code, call)))
              .translate();
    }
    if (call.name.equals("<init>")) {
      constructed(call, allocates ? result : null);
    }
    return result;
  }

  private boolean passesThis(int from) {
    Value self = site.scope().standpoint.self;
    return self != null
        && IntStream.range(from, step.slots.size())
            .anyMatch(
                i ->
                    site.inlined()
                        ? step.operand(i).equals(self.term())
                        : step.slots.get(i).mayBeThis());
  }

  private boolean isHiddenIterator(MethodInsnNode call) {
    Code code = step.run.code;
    return call.owner.equals("java/util/Iterator")
        && step.slots.get(0).producer() instanceof VarInsnNode load
        && code.declaration(step.index, load.var) == null
        && step.slots.get(0).origin() instanceof MethodInsnNode made
        && made.name.equals("iterator")
        && Objects.requireNonNull(code.method().node()).localVariables != null
        && IntStream.range(0, code.size())
            .noneMatch(
                i ->
                    code.isReachable(i)
                        && !(code.at(i) instanceof VarInsnNode)
                        && !(code.at(i) instanceof MethodInsnNode use
                            && use.owner.equals(call.owner))
                        && code.operands(i).stream().anyMatch(slot -> made.equals(slot.origin())));
  }

  /** Puts a new object in all the places that its {@code new} instruction left. */
  private void constructed(MethodInsnNode call, @Nullable Term object) {
    Code code = step.run.code;
    AbstractInsnNode origin = step.slots.get(0).origin();
    if (object == null) {
      if (!call.owner.equals(code.method().owner().name())) {
        new Initializers(step.run).afterSuper();
      }
      return;
    } else if (origin == null) {
      throw new Unsupported("a constructor call on an object from one of several new instructions");
    }
    IntStream.range(0, code.depth(step.index))
        .filter(i -> origin.equals(code.stack(step.index, i).origin()))
        .forEach(i -> t.out.assign(step.run.variables.stack(i, Type.ClassType.OBJECT), object));
    IntStream.range(0, code.localCount(step.index))
        .filter(
            slot -> origin.equals(code.local(step.index, slot).origin()) && isUnconstructed(slot))
        .forEach(
            slot -> t.out.assign(step.run.variables.local(slot, Type.ClassType.OBJECT), object));
  }

  /** A local may also hold an object that the same instruction made in an earlier iteration. */
  private boolean isUnconstructed(int slot) {
    Code code = step.run.code;
    int made = code.index(Objects.requireNonNull(step.slots.get(0).origin()));
    return IntStream.range(made, step.index)
        .anyMatch(
            i ->
                Instructions.writtenLocal(code.at(i)) == slot
                    && code.isReachable(i)
                    && code.at(i).getOpcode() == Opcodes.ASTORE
                    && code.at(made).equals(code.operands(i).get(0).producer()));
  }

  /** The calls that compilers generate, and those that the JVM itself answers. */
  private @Nullable Term builtIn(
      MethodInsnNode call, @Nullable Value receiver, List<Value> arguments) {
    if (receiver != null
        && receiver.type() instanceof Type.ArrayType array
        && call.name.equals("clone")) {
      t.writes.permitRead(
          site,
          new Region.Slice(array.element(), receiver.term(), null, null),
          () -> "this reads the elements of " + step.name(0));
      Term copy = t.out.keep(Heap.ALLOCATED);
      t.heap.grow();
      t.out.assume(
          Terms.and(
              t.specs.typing.exists(copy, State.NOW),
              new NewArrays(t.specs).copy(copy, receiver.term(), array.element(), State.NOW)));
      return copy;
    } else if (receiver != null
        && step.opcode == Opcodes.INVOKESPECIAL
        && call.owner.equals("java/lang/Object")
        && call.name.equals("clone")) {
      return shallowCopy(receiver);
    } else if (SwitchMaps.filler(t.hierarchy, call) != null) {
      return t.specs.typing.any("table", new Signature(call.name, call.desc).returnType());
    } else if (call.owner.equals("java/lang/Class") && call.name.equals("desiredAssertionStatus")) {
      return t.out.any("assertions", Sort.Scalar.BOOL);
    }
    MethodInfo method =
        step.opcode == Opcodes.INVOKESTATIC
            ? t.hierarchy
                .classOf(Type.ofInternalName(call.owner))
                .method(new Signature(call.name, call.desc))
            : null;
    if (method != null && Policy.isEnumMember(method)) {
      return arguments.isEmpty()
          ? values(method.owner())
          : valueOf(method.owner(), arguments.get(0).term());
    }
    boolean nullCheck =
        call.owner.equals("java/util/Objects")
            && call.name.equals("requireNonNull")
            && arguments.size() == 1
            && isAddedNullCheck();
    if (nullCheck) {
      step.notNull(0);
    }
    return nullCheck ? arguments.get(0).term() : null;
  }

  /**
   * javac checks the selector of a pattern switch, an outer instance and a method reference's
   * receiver by {@code dup; requireNonNull; pop}.
   */
  private boolean isAddedNullCheck() {
    Code code = step.run.code;
    return code.at(step.index - 1).getOpcode() == Opcodes.DUP
        && code.at(step.index + 1).getOpcode() == Opcodes.POP;
  }

  private Term shallowCopy(Value original) {
    Type.ClassType failure = new Type.ClassType("java/lang/CloneNotSupportedException");
    Type cloneable = new Type.ClassType("java/lang/Cloneable");
    t.out.leaveIf(
        t.hierarchy.isSubtype(original.type(), cloneable)
            ? Terms.FALSE
            : Terms.not(Symbols.is(original.term(), cloneable)),
        () ->
            site.raise(
                t.heap.allocate(failure), failure, "clone throws CloneNotSupportedException"));
    t.writes.permitRead(site, new Region.Whole(original), () -> "this reads every field");
    Term copy = t.out.keep(Heap.ALLOCATED);
    t.heap.grow();
    t.out.assume(
        Terms.and(
            t.specs.typing.exists(copy, State.NOW),
            Terms.eq(Symbols.TYPE_OF.apply(copy), Symbols.TYPE_OF.apply(original.term()))));
    t.out.defer(
        () ->
            t.heap.fields().stream()
                .filter(
                    field ->
                        !field.isStatic()
                            && !field.owner().isJdk()
                            && t.specs.invariants.mayBe(original.type(), field.owner().type()))
                .forEach(
                    field ->
                        t.out.assume(
                            Terms.eq(
                                t.heap.read(State.NOW, field, copy),
                                t.heap.read(State.NOW, field, original.term())))));
    t.exposures.written(site, new Value(copy, original.type()));
    return copy;
  }

  private Term values(ClassInfo type) {
    Term array = t.heap.allocate(new Type.ArrayType(type.type()));
    t.out.assume(new NewArrays(t.specs).constants(array, type, State.NOW));
    return array;
  }

  private Term valueOf(ClassInfo type, Term name) {
    step.notNull(0);
    List<FieldInfo> constants = type.enumConstants();
    Term found = Terms.NULL;
    for (int i = 0; i < constants.size(); i++) {
      found =
          Terms.ite(
              Terms.eq(
                  Symbols.KEY.apply(name),
                  Symbols.KEY.apply(new Term.Text(constants.get(i).name()))),
              Symbols.enumConstant(type.type(), i),
              found);
    }
    Term constant = t.out.keep(found);
    Type.ClassType failure = new Type.ClassType("java/lang/IllegalArgumentException");
    t.out.leaveIf(
        Terms.eq(constant, Terms.NULL),
        () ->
            site.raise(
                t.heap.allocate(failure), failure, "valueOf throws IllegalArgumentException"));
    return constant;
  }
}
