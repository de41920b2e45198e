package dev.bml.verifier.effect;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.bytecode.idiom.EnumSwitch;
import dev.bml.verifier.bytecode.idiom.ForEachLoop;
import dev.bml.verifier.bytecode.idiom.PatternSwitch;
import dev.bml.verifier.effect.Effects.Flag;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the effects of one method's own instructions. */
final class EffectScan {
  private final CallEffects calls;
  private final Effects effects;
  private final EffectAnalysis analysis;
  private final Program program;

  EffectScan(EffectAnalysis analysis) {
    this.analysis = analysis;
    this.program = analysis.program();
    this.calls = new CallEffects(analysis);
    this.effects = calls.effects;
  }

  CallEffects body(MethodInfo method) {
    try {
      Code code = analysis.code(method);
      if (!method.isLambda() && program.policy().answersForItself(method)) {
        contractOf(program.contracts().of(method));
      }
      if (mayThrowImplicitly(code)) {
        effects.flags.add(Flag.THROWS);
      }
      for (int i = 0; i < code.size(); i++) {
        if (code.isReachable(i)) {
          instruction(code, i);
        }
      }
      method.points().forEach(point -> statement(point.statement()));
      if (program.policy().answersForItself(method) && !method.has(Modifier.HELPER)) {
        effects.assumes.addAll(effects.sees);
      }
    } catch (Unsupported | MissingClassException | BadInputException e) {
      effects.add(Effects.unknown());
    }
    return calls;
  }

  /** The effects of one instruction, with all that it calls. */
  Effects of(Code code, int index) {
    instruction(code, index);
    return analysis.total(calls);
  }

  /** A method in scope is proved free of implicit exceptions, unless it names them. */
  private boolean mayThrowImplicitly(Code code) {
    MethodInfo method = code.method();
    if (program.policy().answersForItself(method)
        || (method.isLambda() && program.policy().governs(method.owner()))) {
      return !method.declaredExceptions().isEmpty()
          || program.contracts().of(method).cases().stream()
              .map(Contract.Case::spec)
              .anyMatch(
                  spec ->
                      !spec.signals().isEmpty()
                          || (spec.signalsOnly().written()
                              && !spec.signalsOnly().types().isEmpty()));
    }
    return !Policy.isRecordMember(method)
        && IntStream.range(0, code.size())
            .anyMatch(
                i ->
                    code.isReachable(i)
                        && Instructions.canThrow(code.at(i).getOpcode())
                        && !(code.at(i) instanceof FieldInsnNode
                            && code.operands(i).get(0).isThis()));
  }

  /**
   * A method relies on the invariants of its receiver, its arguments and what its contract reads.
   */
  private void contractOf(Contract contract) {
    MethodInfo method = contract.method();
    if (!method.isConstructor() && !method.isStatic()) {
      effects.sees.add(contract.type());
    }
    effects.sees.addAll(Mentions.reliedOnBy(program, contract));
  }

  private void statement(Statement statement) {
    Mentions.proved(statement)
        .forEach(
            clause ->
                effects.sees.addAll(new Mentions(program).add(clause.expr()).classesAtAnyDepth()));
    if (statement instanceof Statement.Assign set && !(set.target() instanceof Expr.Ghost)) {
      effects.writes.add(
          set.target() instanceof Expr.Field field
              ? new Part.Field(program.hierarchy().field(field.field()))
              : Part.elementsOf(set.target().type()));
    }
  }

  private void instruction(Code code, int index) {
    AbstractInsnNode at = code.at(index);
    int opcode = at.getOpcode();
    List<Slot> operands = code.operands(index);
    effects.add(analysis.initialisers().effects(at));
    if (at instanceof FieldInsnNode access) {
      field(code, access, operands);
    } else if (Instructions.isArrayLoad(opcode) || Instructions.isArrayStore(opcode)) {
      if (!analysis.purity().isNew(code, operands.get(0))
          && EnumSwitch.table(analysis.program().hierarchy(), code, index) == null) {
        (Instructions.isArrayLoad(opcode) ? effects.reads : effects.writes)
            .add(Part.elementsOf(Instructions.elementType(opcode, operands.get(0).type())));
      }
    } else if (at instanceof MethodInsnNode call) {
      boolean instance = opcode != Opcodes.INVOKESTATIC;
      Program.Target target =
          program.target(
              Instructions.method(call),
              instance ? operands.get(0).type() : null,
              Instructions.isDispatched(call));
      if (target != null && JdkValues.showsIdentity(target) && hasNewIdentity(code, operands)) {
        effects.flags.add(Flag.UNPREDICTABLE);
      }
      if (call.owner.startsWith("[") && call.name.equals("clone")) {
        effects.reads.add(
            Part.elementsOf(((Type.ArrayType) Type.ofDescriptor(call.owner)).element()));
      } else if (!EnumSwitch.namesFiller(call)) {
        Optional<List<AbstractInsnNode>> functions =
            target != null && JdkFunctions.runsFunctions(target.contract())
                ? Pipelines.feeding(code, index)
                : Optional.empty();
        functions.stream().flatMap(List::stream).forEach(calls::run);

        calls.call(
            target,
            operands.stream().map(Slot::type).toList(),
            instance
                && (call.name.equals("<init>") || analysis.purity().isNew(code, operands.get(0))),
            functions.isPresent(),
            at);
      }
    } else if (at instanceof InvokeDynamicInsnNode dynamic) {
      dynamic(code.method(), dynamic);
      if (LambdaSite.of(dynamic) == null) {
        calls.calledBack(dynamic, body -> true);
      }
      if (Bootstrap.of(dynamic) == Bootstrap.CONCATENATION && hasNewIdentity(code, operands)) {
        effects.flags.add(Flag.UNPREDICTABLE);
      }
    } else if (at instanceof LdcInsnNode load && load.cst instanceof ConstantDynamic) {
      effects.add(Effects.unknown());
    } else if (opcode == Opcodes.ATHROW && !PatternSwitch.isMissingCase(operands.get(0))) {
      effects.flags.add(Flag.THROWS);
    } else if (opcode == Opcodes.ARETURN) {
      if (!Origins.isOld(code, operands.get(0)) && mayAllocate(code)) {
        effects.flags.add(Flag.ALLOCATES);
      }
    }
    code.edges(index)
        .forEach(
            (edge, target) -> {
              if (target <= index) {
                effects.flags.addAll(
                    ends(code, edge, target, index)
                        ? Set.of(Flag.REPEATS)
                        : Set.of(Flag.REPEATS, Flag.DIVERGES));
              }
            });
    if (code.handlers(index).stream()
        .anyMatch(handler -> handler.target() <= index && handler.type() != null)) {
      effects.flags.add(Flag.DIVERGES);
    }
  }

  /**
   * A loop ends if it has a measure, runs through an iterator, or steps a counter that is proved
   * not to overflow.
   */
  private boolean ends(Code code, Edge back, int head, int last) {
    MethodInfo method = code.method();
    if (method.points().stream()
        .anyMatch(
            point ->
                point.edges().contains(back)
                    && point.statement() instanceof Statement.Loop loop
                    && !loop.decreases().isEmpty())) {
      return true;
    } else if (head < last && ForEachLoop.startsWithHasNext(code, head)) {
      return code.at(head) instanceof VarInsnNode iterator
          && code.declaration(head, iterator.var) == null;
    }
    return head < last
        && code.at(last - 1) instanceof IincInsnNode step
        && step.incr != 0
        && program.policy().answersForItself(method)
        && !program.policy().wraps(method)
        && IntStream.range(head, last - 1)
            .noneMatch(
                i ->
                    Instructions.writtenLocal(code.at(i)) == step.var
                        || code.edges(i).containsValue(last));
  }

  /** Whether an operand is a new object whose hash code and text come from its address. */
  private boolean hasNewIdentity(Code code, List<Slot> operands) {
    return operands.stream()
        .filter(operand -> operand.type().isReference() && analysis.purity().isNew(code, operand))
        .map(operand -> program.hierarchy().classOf(operand.type()))
        .anyMatch(
            type ->
                !type.is(Opcodes.ACC_INTERFACE)
                    && Stream.of(JavaLang.HASH_CODE, JavaLang.TO_STRING)
                        .map(signature -> program.hierarchy().resolve(type, signature))
                        .allMatch(
                            method ->
                                method == null
                                    || method.owner().type().equals(Type.ClassType.OBJECT)));
  }

  private boolean mayAllocate(Code code) {
    for (int i = 0; i < code.size(); i++) {
      AbstractInsnNode at = code.at(i);
      Program.Target target =
          at instanceof MethodInsnNode call
                  && new Signature(call.name, call.desc).returnType().isReference()
              ? program.target(Instructions.method(call), null, Instructions.isDispatched(call))
              : null;
      if (at instanceof InvokeDynamicInsnNode
          || (at instanceof MethodInsnNode copy && copy.name.equals("clone"))
          || (target != null
              && !target.fixed()
              && target.contract().isJdk()
              && !program.dispatch().bodies(target.contract().type(), target.method()).isEmpty())
          || (target != null
              && target.contract().isJdk()
              && Purity.jdkMayAllocate(target.contract()))
          || (target != null && !target.contract().isJdk() && target.contract().getter() == null)
          || (Instructions.isAllocation(at.getOpcode()) && !Origins.isThrown(code, at))) {
        return true;
      }
    }
    // A handler gets an exception that may be new.
    return code.hasHandlers();
  }

  private void field(Code code, FieldInsnNode access, List<Slot> operands) {
    FieldInfo field = program.hierarchy().field(access.owner, access.name);
    boolean write =
        access.getOpcode() == Opcodes.PUTFIELD || access.getOpcode() == Opcodes.PUTSTATIC;
    boolean own = !field.isStatic() && operands.get(0).isThis() && code.method().isConstructor();
    if (!own
        && !field.is(Opcodes.ACC_ENUM)
        && !(field.isStatic() && field.is(Opcodes.ACC_SYNTHETIC) && field.isFinal())) {
      effects.sees.add(field.owner());
      if (field.isFinal()) {
        effects.finals.add(field);
      } else if (write
          && program.policy().governs(field.owner())
          && !program.policy().governs(code.method().owner())) {
        effects.unwatched.add(field);
      }
      if (write
          ? field.isStatic() || !analysis.purity().isNew(code, operands.get(0))
          : !field.isFinal()) {
        (write ? effects.writes : effects.reads).add(new Part.Field(field));
      }
    }
  }

  private void dynamic(MethodInfo method, InvokeDynamicInsnNode dynamic) {
    switch (Bootstrap.of(dynamic)) {
      case LAMBDA -> Stream.ofNullable(LambdaSite.of(dynamic)).forEach(calls::mayRun);
      case PATTERN_SWITCH -> {}
      case CONCATENATION -> {
        List<Type> parts = new Signature(dynamic.name, dynamic.desc).parameterTypes();
        calls.callbacks("toString", parts);
        calls.readsOfJdk(parts);
      }
      case RECORD_MEMBER -> {
        List<Type> components =
            method.owner().fields().stream()
                .filter(field -> !field.isStatic())
                .map(FieldInfo::type)
                .toList();
        calls.callbacks(dynamic.name, components);
        calls.readsOfJdk(components);
      }
      case OTHER -> effects.add(Effects.unknown());
    }
  }
}
