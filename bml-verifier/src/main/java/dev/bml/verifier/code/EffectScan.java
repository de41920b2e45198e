package dev.bml.verifier.code;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Clause;
import dev.bml.attributes.Edge;
import dev.bml.attributes.Expr;
import dev.bml.attributes.Location;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.verifier.code.Effects.Flag;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Contract;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.program.Program;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The effects of one method's own instructions, and the methods whose effects come on top. */
final class EffectScan {
  final Effects effects = new Effects();
  final Set<MethodInfo> callees = new LinkedHashSet<>();

  private final Analysis analysis;
  private final Program program;

  EffectScan(Analysis analysis) {
    this.analysis = analysis;
    this.program = analysis.program();
  }

  EffectScan body(MethodInfo method) {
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
    return this;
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
    effects.sees.addAll(new Mentions(program).add(contract).classes());
  }

  private void statement(Statement statement) {
    List<Clause> proved =
        statement instanceof Statement.Assert check
            ? List.of(check.clause())
            : statement instanceof Statement.Loop loop ? loop.invariants() : List.of();
    proved.forEach(
        clause -> effects.sees.addAll(new Mentions(program).add(clause.expr()).classes()));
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
    if (at instanceof FieldInsnNode access) {
      field(code, access, operands);
    } else if (Instructions.isArrayLoad(opcode) || Instructions.isArrayStore(opcode)) {
      if (!analysis.isNew(code, operands.get(0)) && SwitchMaps.at(analysis, code, index) == null) {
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
      if (target != null
          && showsIdentity(target.method())
          && analysis.isNew(code, operands.get(0))) {
        effects.flags.add(Flag.UNPREDICTABLE);
      }
      if (call.owner.startsWith("[") && call.name.equals("clone")) {
        effects.reads.add(
            Part.elementsOf(((Type.ArrayType) Type.ofDescriptor(call.owner)).element()));
      } else if (!call.name.startsWith("$SWITCH_TABLE$")) {
        call(
            target,
            operands.stream().map(Slot::type).toList(),
            instance && (call.name.equals("<init>") || analysis.isNew(code, operands.get(0))));
      }
    } else if (at instanceof InvokeDynamicInsnNode dynamic) {
      dynamic(code.method(), dynamic);
    } else if (at instanceof LdcInsnNode load && load.cst instanceof ConstantDynamic) {
      effects.add(Effects.unknown());
    } else if (opcode == Opcodes.ATHROW && !isDefaultOfSwitch(operands.get(0))) {
      effects.flags.add(Flag.THROWS);
    } else if (opcode == Opcodes.ARETURN) {
      AbstractInsnNode origin = operands.get(0).origin();
      boolean old =
          operands.get(0).isThis()
              || origin instanceof FieldInsnNode
              || (origin != null && Instructions.literal(origin) != null);
      if (!old && mayAllocate(code)) {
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
    } else if (head < last
        && code.at(head + 1) instanceof MethodInsnNode call
        && call.name.equals("hasNext")
        && call.owner.equals("java/util/Iterator")) {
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

  private static boolean showsIdentity(MethodInfo method) {
    return Set.of("java/lang/Object", "java/lang/System").contains(method.owner().name())
        && Set.of("hashCode", "toString", "identityHashCode").contains(method.name());
  }

  private static boolean isDefaultOfSwitch(Slot thrown) {
    return thrown.origin() instanceof TypeInsnNode made
        && Set.of("java/lang/MatchException", "java/lang/IncompatibleClassChangeError")
            .contains(made.desc);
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
          || (target != null
              && target.contract().isJdk()
              && Analysis.jdkMayAllocate(target.contract()))
          || (target != null && !target.contract().isJdk() && target.contract().getter() == null)
          || (Instructions.isAllocation(at.getOpcode())
              && !(at instanceof TypeInsnNode made
                  && program
                      .hierarchy()
                      .isSubtype(Type.ofInternalName(made.desc), Type.ClassType.THROWABLE)))) {
        return true;
      }
    }
    return false;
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
      if (write ? field.isStatic() || !analysis.isNew(code, operands.get(0)) : !field.isFinal()) {
        (write ? effects.writes : effects.reads).add(new Part.Field(field));
      }
    }
  }

  private void dynamic(MethodInfo method, InvokeDynamicInsnNode dynamic) {
    switch (dynamic.bsm.getOwner()) {
      case "java/lang/invoke/LambdaMetafactory", "java/lang/runtime/SwitchBootstraps" -> {}
      case "java/lang/invoke/StringConcatFactory" ->
          callbacks("toString", new Signature(dynamic.name, dynamic.desc).parameterTypes());
      case "java/lang/runtime/ObjectMethods" -> {
        List<Type> components =
            method.owner().fields().stream()
                .filter(field -> !field.isStatic())
                .map(FieldInfo::type)
                .toList();
        callbacks(dynamic.name, components);
        readsOfJdk(components);
      }
      default -> effects.add(Effects.unknown());
    }
  }

  /** The types are the receiver's, if any, and the arguments'. */
  EffectScan call(Program.@Nullable Target target, List<Type> types, boolean onNew) {
    if (target == null) {
      effects.add(Effects.unknown());
      return this;
    }
    Contract contract = target.contract();
    MethodInfo method = target.method();
    if (Policy.isEnumMember(method)) {
      effects.flags.addAll(method.name().equals("valueOf") ? Set.of(Flag.THROWS) : Set.of());
    } else if (target.isTransparent()) {
      callees.add(method);
    } else if (contract.getter() != null) {
      effects.sees.add(contract.type());
      effects.reads.add(new Part.Field(contract.getter()));
    } else if (contract.isJdk() || method.isProtocol()) {
      // The overrides at hand are looked at; those that are not are taken to behave as the JDK
      // says.
      if (!target.fixed()) {
        program
            .dispatch()
            .bodies(contract.type(), method)
            .forEach(body -> callees.add(body.method()));
      }
      if (contract.isJdk()) {
        jdk(contract, types, onNew);
      } else if (method.hasCode()) {
        callees.add(method);
      }
    } else {
      effects.flags.addAll(Set.of(Flag.SEES_ALL, Flag.READS_ALL));
      writesOf(contract, onNew);
    }
    return this;
  }

  private void jdk(Contract contract, List<Type> types, boolean onNew) {
    writesOf(contract, onNew);
    readsOfJdk(onNew ? types.subList(1, types.size()) : types);
    if (contract.has(Modifier.CALLS_BACK)) {
      callbacks(contract.method(), types);
    }
    if (contract.has(Modifier.UNPREDICTABLE)) {
      effects.flags.add(Flag.UNPREDICTABLE);
    }
  }

  private void readsOfJdk(List<Type> types) {
    for (Type type : types) {
      if (type instanceof Type.ArrayType array) {
        effects.reads.add(Part.elementsOf(array.element()));
      } else if (!analysis.isImmutable(type)) {
        effects.reads.add(Part.elementsOf(Type.ClassType.OBJECT));
        analysis.objectState().ifPresent(state -> effects.reads.add(new Part.Field(state)));
      }
    }
  }

  /** Frames intersect, so one case that always applies bounds the writes. */
  private void writesOf(Contract contract, boolean onNew) {
    List<Contract.Case> cases = contract.cases();
    boolean silent = contract.pure() || program.policy().trusts(contract.method().owner());
    if (cases.isEmpty()
        || (cases.stream()
                .noneMatch(each -> each.isTotal() && each.spec().signalsOnly().types().isEmpty())
            && cases.stream()
                .anyMatch(
                    each -> !each.spec().signalsOnly().types().isEmpty() && !each.isMisuse()))) {
      effects.flags.add(Flag.THROWS);
    }
    if (silent) {
      return;
    }
    List<Contract.Case> bounding =
        cases.stream().filter(each -> each.isTotal() && !each.writesEverything()).limit(1).toList();
    if (cases.isEmpty()
        || (bounding.isEmpty() && cases.stream().anyMatch(Contract.Case::writesEverything))) {
      effects.add(Effects.unknown());
      return;
    }
    for (Contract.Case each : bounding.isEmpty() ? cases : bounding) {
      for (Location location : each.spec().assignable().locations()) {
        if (location instanceof Location.Elements elements
            && elements.array().type() instanceof Type.ArrayType array) {
          effects.writes.add(Part.elementsOf(array.element()));
        } else if (location instanceof Location.Field named
            && !program.hierarchy().field(named.field()).isModel()) {
          if (!(onNew && named.receiver() instanceof Expr.This)) {
            effects.writes.add(new Part.Field(program.hierarchy().field(named.field())));
          }
        } else {
          effects.add(Effects.unknown());
        }
      }
    }
  }

  /** What a JDK method that is marked {@code calls_back} may call. */
  EffectScan callbacks(MethodInfo method, List<Type> types) {
    boolean prints =
        Pattern.compile("(?i)string|print|append|valueOf|format|join|log|insert")
            .matcher(method.name())
            .find();
    List<Type> arguments =
        method.isStatic() || method.isProtocol() ? types : types.subList(1, types.size());
    List<Type> reached =
        arguments.stream().anyMatch(Type::isReference) || method.isStatic() ? arguments : types;
    if (method.isProtocol()) {
      return callbacks(
          method.name(), analysis.isImmutable(types.get(0)) ? List.of() : types.subList(0, 1));
    }
    (prints ? List.of("toString") : List.of("equals", "hashCode", "compareTo"))
        .forEach(name -> callbacks(name, reached));
    return this;
  }

  EffectScan callbacks(String name, List<Type> types) {
    for (Type type : types) {
      Type element = type;
      while (element instanceof Type.ArrayType array) {
        element = array.element();
      }
      ClassInfo known = program.hierarchy().known(element).orElse(null);
      if (known == null || (known.isJdk() && analysis.isImmutable(element))) {
        continue;
      }
      // An object of the JDK's may hold objects of any class.
      boolean container = known.isJdk() || known.is(Opcodes.ACC_INTERFACE);
      for (MethodInfo override : analysis.protocolOverrides()) {
        if (override.name().equals(name)
            && (container
                || program.hierarchy().isSubtype(override.owner(), known)
                || program.hierarchy().isSubtype(known, override.owner()))) {
          callees.add(override);
        }
      }
    }
    return this;
  }
}
