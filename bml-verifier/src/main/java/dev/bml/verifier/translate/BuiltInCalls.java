package dev.bml.verifier.translate;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.idiom.AssertStatement;
import dev.bml.verifier.bytecode.idiom.EnumSwitch;
import dev.bml.verifier.bytecode.idiom.NullCheck;
import dev.bml.verifier.check.Checks;
import dev.bml.verifier.check.Site;
import dev.bml.verifier.frame.FrameChecks;
import dev.bml.verifier.heap.Heap;
import dev.bml.verifier.heap.State;
import dev.bml.verifier.heap.Symbols;
import dev.bml.verifier.il.Emitter;
import dev.bml.verifier.il.Reason;
import dev.bml.verifier.il.Sort;
import dev.bml.verifier.il.Term;
import dev.bml.verifier.il.Terms;
import dev.bml.verifier.invariant.Invariants;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Policy;
import dev.bml.verifier.spec.NewArrays;
import dev.bml.verifier.spec.Region;
import dev.bml.verifier.spec.Typing;
import dev.bml.verifier.spec.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** The calls that compilers generate, and those that the JVM itself answers. */
public final class BuiltInCalls {

  private final Hierarchy hierarchy;
  private final Emitter out;
  private final Heap heap;
  private final Checks checks;
  private final FrameChecks frameChecks;
  private final Invariants invariants;
  private final NewArrays newArrays;
  private final Operands operands;
  private final Typing typing;

  public BuiltInCalls(
      Hierarchy hierarchy,
      Emitter out,
      Heap heap,
      Checks checks,
      FrameChecks frameChecks,
      Invariants invariants,
      NewArrays newArrays,
      Operands operands,
      Typing typing) {
    this.hierarchy = hierarchy;
    this.out = out;
    this.heap = heap;
    this.checks = checks;
    this.frameChecks = frameChecks;
    this.invariants = invariants;
    this.newArrays = newArrays;
    this.operands = operands;
    this.typing = typing;
  }

  /** The result, or null for a call of another kind. */
  @Nullable Term translate(
      Step step, MethodInsnNode call, @Nullable Value receiver, List<Value> arguments) {
    if (receiver != null
        && receiver.type() instanceof Type.ArrayType array
        && call.name.equals("clone")) {
      frameChecks.permitRead(
          step.site,
          new Region.Slice(array.element(), receiver.term(), null, null),
          () -> "this reads the elements of " + operands.name(step, 0));
      Term copy = out.keep(Heap.ALLOCATED);
      heap.grow();
      out.assume(
          Reason.INSTRUCTION,
          Terms.and(
              typing.exists(copy, State.NOW),
              newArrays.copy(copy, receiver.term(), array.element(), State.NOW)));
      return copy;
    } else if (receiver != null
        && step.opcode == Opcodes.INVOKESPECIAL
        && call.owner.equals(Type.ClassType.OBJECT.name())
        && call.name.equals("clone")) {
      return shallowCopy(step, receiver);
    } else if (EnumSwitch.filler(hierarchy, call) != null) {
      return typing.any(
          Reason.NOT_MODELLED, "table", new Signature(call.name, call.desc).returnType());
    } else if (AssertStatement.setsFlag(call)) {
      return out.any(Reason.CHOICE, "assertions", Sort.Scalar.BOOL);
    }
    MethodInfo method =
        step.opcode == Opcodes.INVOKESTATIC
            ? hierarchy
                .classOf(Type.ofInternalName(call.owner))
                .method(new Signature(call.name, call.desc))
            : null;
    if (method != null && Policy.isEnumMember(method)) {
      return arguments.isEmpty()
          ? values(method.owner())
          : valueOf(step, method.owner(), arguments.get(0).term());
    }
    boolean nullCheck = NullCheck.isAt(step.run.code, step.index);
    if (nullCheck) {
      operands.notNull(step, 0);
    }
    return nullCheck ? arguments.get(0).term() : null;
  }

  private Term shallowCopy(Step step, Value original) {
    Site site = step.site;
    Type.ClassType failure = JavaLang.CLONE_NOT_SUPPORTED_EXCEPTION;
    Type cloneable = JavaLang.CLONEABLE;
    out.leaveIf(
        hierarchy.isSubtype(original.type(), cloneable)
            ? Terms.FALSE
            : Terms.not(Symbols.is(original.term(), cloneable)),
        () ->
            checks.raise(
                site, heap.allocate(failure), failure, "clone throws CloneNotSupportedException"));
    frameChecks.permitRead(site, new Region.Whole(original), () -> "this reads every field");
    Term copy = out.keep(Heap.ALLOCATED);
    heap.grow();
    out.assume(
        Reason.INSTRUCTION,
        Terms.and(
            typing.exists(copy, State.NOW),
            Terms.eq(Symbols.TYPE_OF.apply(copy), Symbols.TYPE_OF.apply(original.term()))));
    out.defer(
        () ->
            heap.fields().stream()
                .filter(
                    field ->
                        !field.isStatic()
                            && !field.owner().isJdk()
                            && hierarchy.mayBeBoth(original.type(), field.owner().type()))
                .forEach(
                    field ->
                        out.assume(
                            Reason.INSTRUCTION,
                            Terms.eq(
                                heap.read(State.NOW, field, copy),
                                heap.read(State.NOW, field, original.term())))));
    invariants.mayBeBroken(site, new Value(copy, original.type()));
    return copy;
  }

  private Term values(ClassInfo type) {
    Term array = heap.allocate(new Type.ArrayType(type.type()));
    out.assume(Reason.INSTRUCTION, newArrays.constants(array, type, State.NOW));
    return array;
  }

  private Term valueOf(Step step, ClassInfo type, Term name) {
    operands.notNull(step, 0);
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
    Term constant = out.keep(found);
    Type.ClassType failure = JavaLang.ILLEGAL_ARGUMENT_EXCEPTION;
    out.leaveIf(
        Terms.eq(constant, Terms.NULL),
        () ->
            checks.raise(
                step.site,
                heap.allocate(failure),
                failure,
                "valueOf throws IllegalArgumentException"));
    return constant;
  }
}
