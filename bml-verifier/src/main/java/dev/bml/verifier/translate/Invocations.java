package dev.bml.verifier.translate;

import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.bytecode.idiom.ForEachLoop;
import dev.bml.verifier.call.Calls;
import dev.bml.verifier.call.OpaqueCalls;
import dev.bml.verifier.check.Call;
import dev.bml.verifier.check.Lambda;
import dev.bml.verifier.check.MadeLambdas;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.NonNullValues;
import dev.bml.verifier.heap.Sorts;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.pointsto.Operation;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import dev.bml.verifier.support.Unsupported;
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

/** The invoke instructions, and constants that the JVM has to link. */
public final class Invocations {

  private final Program program;
  private final Hierarchy hierarchy;
  private final EffectAnalysis analysis;

  private final Emitter out;
  private final BuiltInCalls builtInCalls;
  private final Calls calls;
  private final DynamicCalls dynamicCalls;
  private final Escapes escapes;
  private final Initializers initializers;
  private final Invariants invariants;
  private final MadeLambdas madeLambdas;
  private final OpaqueCalls opaqueCalls;
  private final Operands operands;
  private final Typing typing;

  public Invocations(
      Program program,
      Hierarchy hierarchy,
      EffectAnalysis analysis,
      Emitter out,
      BuiltInCalls builtInCalls,
      Calls calls,
      DynamicCalls dynamicCalls,
      Escapes escapes,
      Initializers initializers,
      Invariants invariants,
      MadeLambdas madeLambdas,
      OpaqueCalls opaqueCalls,
      Operands operands,
      Typing typing) {
    this.program = program;
    this.hierarchy = hierarchy;
    this.analysis = analysis;

    this.out = out;
    this.builtInCalls = builtInCalls;
    this.calls = calls;
    this.dynamicCalls = dynamicCalls;
    this.escapes = escapes;
    this.initializers = initializers;
    this.invariants = invariants;
    this.madeLambdas = madeLambdas;
    this.opaqueCalls = opaqueCalls;
    this.operands = operands;
    this.typing = typing;
  }

  void translate(Step step) {
    if (step.at instanceof LdcInsnNode load) {
      Type type = Instructions.constantType(load.cst);
      Term value =
          load.cst instanceof ConstantDynamic dynamic
              ? dynamicCalls.constant(step, dynamic)
              : typing.any(Reason.NOT_MODELLED, "constant", type);
      out.assume(
          Reason.INSTRUCTION,
          load.cst instanceof ConstantDynamic ? Terms.TRUE : Terms.ne(value, Terms.NULL));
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
        IntStream.range(0, types.size())
            .mapToObj(i -> argument(step, first + i, types.get(i)))
            .toList();
    Term result =
        step.at instanceof MethodInsnNode call
            ? invoke(step, call, arguments)
            : dynamicCalls.translate(step, arguments);
    if (result != null && signature.returnType() != Type.Primitive.VOID) {
      step.push(result, signature.returnType());
    }
  }

  private Value argument(Step step, int position, Type declared) {
    Value value = step.value(position);
    boolean narrower = declared.isReference() && hierarchy.isSubtype(value.type(), declared);
    Term kept = out.keep(Sorts.fromStack(declared, value.term()));
    Lambda lambda = step.run.stages.lambdas().get(step.slots.get(position).origin());
    if (lambda != null) {
      madeLambdas.isPassedAs(lambda, kept);
    }
    return new Value(kept, narrower ? value.type() : declared);
  }

  private @Nullable Term invoke(Step step, MethodInsnNode call, List<Value> arguments) {
    Site site = step.site;
    MethodRef method = Instructions.method(call);
    boolean instance = step.opcode != Opcodes.INVOKESTATIC;
    boolean allocates = call.name.equals("<init>") && !step.slots.get(0).isThis();
    if (instance && !call.name.equals("<init>")) {
      operands.notNull(step, 0);
    }
    Value receiver =
        instance && !allocates ? argument(step, 0, Type.ofInternalName(call.owner)) : null;
    if (JdkFunctions.isRange(call)) {
      step.run.stages.ranges().put(call, arguments);
    }
    invariants.read(site, receiver, null);
    Term builtIn = builtInCalls.translate(step, call, receiver, arguments);
    if (builtIn != null) {
      return builtIn;
    }
    Program.Target target =
        program.target(
            method, receiver == null ? null : receiver.type(), Instructions.isDispatched(call));
    boolean passesThis =
        passesThis(step, call.name.equals("<init>") && !callsItsObject(call) ? 1 : 0);
    escapes.publishes(
        step,
        instance ? 1 : 0,
        target == null
            || !target.contract().isJdk()
            || !(target.contract().pure()
                || JdkFunctions.onlyRunsFunctions(target.contract())
                || JdkFunctions.isStream(call.owner)));
    escapes.hands(
        step,
        instance ? 1 : 0,
        target == null
            || !site.routine().constructor
            || !analysis
                .effects(target, step.slots.stream().map(Slot::type).toList(), call)
                .writesNothing());
    Term result;
    if (target == null
        || (call.name.equals("<init>") && !target.method().owner().name().equals(call.owner))
        || (target.method().node() != null && target.method().isStatic() == instance)) {
      result =
          opaqueCalls.unknown(
              site,
              Type.ofInternalName(call.owner).sourceName() + "." + call.name,
              allocates ? Type.ofInternalName(call.owner) : method.signature().returnType(),
              allocates,
              passesThis);
    } else {
      int first = instance ? 1 : 0;
      result =
          calls.translate(
              new Call(
                  site,
                  target,
                  receiver,
                  arguments,
                  i -> operands.name(step, first + i),
                  i ->
                      NonNullValues.isDeclared(program, step.slots.get(first + i))
                          ? Terms.TRUE
                          : step.run.literalNulls.isOperand(step, first + i),
                  passesThis,
                  ForEachLoop.isOnHiddenIterator(step.run.code, step.index, call)));
    }
    if (call.name.equals("<init>")) {
      constructed(step, call, allocates ? result : null);
    }
    return result;
  }

  /** Whether a library's constructor runs an override. */
  private boolean callsItsObject(MethodInsnNode constructor) {
    Operation op = analysis.pointsTo().solution().at(constructor);
    return op != null
        && analysis.pointsTo().calls().callBacks(op).stream()
            .anyMatch(
                hook ->
                    !hook.isLambda()
                        && op.things(0).stream()
                            .anyMatch(
                                made ->
                                    analysis
                                        .pointsTo()
                                        .solution()
                                        .hooks(made)
                                        .anyMatch(hook::equals)));
  }

  private boolean passesThis(Step step, int from) {
    Site site = step.site;
    Value self = site.routine().context.self;
    return self != null
        && IntStream.range(from, step.slots.size())
            .anyMatch(
                i ->
                    site.inlined()
                        ? step.operand(i).equals(self.term())
                        : step.slots.get(i).mayBeThis());
  }

  /** Puts a new object in all the places that its {@code new} instruction left. */
  private void constructed(Step step, MethodInsnNode call, @Nullable Term object) {
    Code code = step.run.code;
    AbstractInsnNode origin = step.slots.get(0).origin();
    if (object == null) {
      if (!call.owner.equals(code.method().owner().name())) {
        initializers.afterSuper(step.run);
      }
      return;
    } else if (origin == null) {
      throw new Unsupported("a constructor call on an object from one of several new instructions");
    }
    IntStream.range(0, code.depth(step.index))
        .filter(i -> origin.equals(code.stack(step.index, i).origin()))
        .forEach(i -> out.assign(step.run.variables.stack(i, Type.ClassType.OBJECT), object));
    IntStream.range(0, code.localCount(step.index))
        .filter(
            slot ->
                origin.equals(code.local(step.index, slot).origin()) && isUnconstructed(step, slot))
        .forEach(slot -> out.assign(step.run.variables.local(slot, Type.ClassType.OBJECT), object));
  }

  /** A local may also hold an object that the same instruction made in an earlier iteration. */
  private boolean isUnconstructed(Step step, int slot) {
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
}
