package dev.bml.verifier.alias;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Exprs;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.Effects;
import dev.bml.verifier.effect.HeapUse;
import dev.bml.verifier.effect.Mentions;
import dev.bml.verifier.effect.Part;
import dev.bml.verifier.effect.Pipelines;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.program.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A part of some object that is handed to other code, or written, without going through the
 * object's own methods. That code knows nothing of the holder's invariants.
 *
 * @param read the instruction that takes the part, or something that holds it, out of the field
 * @param type the type of the part
 */
public record SharedPart(FieldInfo field, AbstractInsnNode read, Type type) {
  private static final int MAX_STEPS = 8;

  /** The fields that the value is reached from, by reads, getters, views and iterators. */
  static List<SharedPart> of(EffectAnalysis analysis, Code code, Slot value) {
    List<SharedPart> shared = new ArrayList<>();
    AbstractInsnNode origin = value.origin();
    if (origin != null && LambdaSite.of(origin) != null) {
      if (!analysis.effects(Objects.requireNonNull(LambdaSite.of(origin))).writesNothing()) {
        shared.addAll(ofLambda(analysis, code, origin));
      }
      return shared;
    }
    return follow(analysis, code, value, value.type());
  }

  /** The parts among what a lambda captures, and the elements that the JDK hands to it. */
  static List<SharedPart> ofLambda(EffectAnalysis analysis, Code code, AbstractInsnNode lambda) {
    List<SharedPart> shared = new ArrayList<>();
    code.operands(code.index(lambda))
        .forEach(captured -> shared.addAll(of(analysis, code, captured)));
    Pipelines.taker(code, lambda)
        .filter(Instructions::isDispatched)
        .map(taker -> code.operands(code.index(taker)).get(0))
        .ifPresent(
            source ->
                Objects.requireNonNull(LambdaSite.of(lambda))
                    .instantiated()
                    .parameterTypes()
                    .forEach(element -> shared.addAll(follow(analysis, code, source, element))));
    return shared;
  }

  private static List<SharedPart> follow(
      EffectAnalysis analysis, Code code, Slot value, Type type) {
    List<SharedPart> shared = new ArrayList<>();
    Slot at = value;
    for (int step = 0; step < MAX_STEPS && !analysis.isImmutable(type); step++) {
      AbstractInsnNode source = at.origin();
      if (at.isThis()) {
        break;
      } else if (source == null
          || isFoundByThis(analysis, code, source)
          || isStoredInThis(code, source)) {
        if (source != null || Origins.parameter(code, at) < 0) {
          shared.addAll(ofAnyField(analysis, code, type));
        }
        break;
      }
      FieldInfo field = fieldOf(analysis, source);
      if (field != null && !field.name().startsWith("this$") && !field.owner().isJdk()) {
        shared.add(new SharedPart(field, source, type));
      }
      if (!(source.getOpcode() == Opcodes.GETFIELD
          || source.getOpcode() == Opcodes.AALOAD
          || (source instanceof MethodInsnNode call
              && !code.operands(code.index(call)).isEmpty()
              && (field != null
                  || JdkCollections.givesPart(call)
                  || !isJdkOrArray(analysis.program(), type))))) {
        break;
      }
      at = code.operands(code.index(source)).get(0);
    }
    return shared;
  }

  private static boolean isFoundByThis(
      EffectAnalysis analysis, Code code, AbstractInsnNode source) {
    return source instanceof MethodInsnNode call
        && call.getOpcode() != Opcodes.INVOKESTATIC
        && code.operands(code.index(call)).get(0).isThis()
        && fieldOf(analysis, call) == null;
  }

  private static boolean isStoredInThis(Code code, AbstractInsnNode source) {
    return source.getOpcode() == Opcodes.NEW
        && Origins.uses(code, source)
            .anyMatch(
                i ->
                    code.at(i).getOpcode() == Opcodes.PUTFIELD && code.operands(i).get(0).isThis());
  }

  /** Where the trail is lost, the value may be any part of the code's own object. */
  private static List<SharedPart> ofAnyField(EffectAnalysis analysis, Code code, Type type) {
    return analysis.program().hierarchy().supertypes(code.method().owner()).stream()
        .filter(owner -> !owner.isJdk() && !code.method().isStatic())
        .flatMap(owner -> owner.fields().stream())
        .filter(field -> !field.isStatic() && field.type().isReference())
        .map(field -> new SharedPart(field, Slot.RECEIVER, type))
        .toList();
  }

  private static @Nullable FieldInfo fieldOf(EffectAnalysis analysis, AbstractInsnNode source) {
    Program program = analysis.program();
    Program.Target target =
        source instanceof MethodInsnNode call && !call.owner.startsWith("[")
            ? program.target(Instructions.method(call), null, Instructions.isDispatched(call))
            : null;
    return source instanceof FieldInsnNode read
        ? program.hierarchy().field(read.owner, read.name)
        : target == null || target.contract().isJdk()
            ? null
            : Shapes.gotten(target.method(), program.hierarchy());
  }

  /** The parts among all that an instruction may write. */
  static List<SharedPart> writtenBy(EffectAnalysis analysis, Code code, int index) {
    AbstractInsnNode at = code.at(index);
    List<Slot> operands = code.operands(index);
    if (at.getOpcode() == Opcodes.PUTFIELD || Instructions.isArrayStore(at.getOpcode())) {
      return of(analysis, code, operands.get(0));
    }
    if (!(at instanceof MethodInsnNode call) || call.owner.startsWith("[")) {
      return List.of();
    }
    Program.Target target =
        analysis.program().target(Instructions.method(call), null, Instructions.isDispatched(call));
    return target != null && target.contract().pure() ? List.of() : handedBy(analysis, code, call);
  }

  /** The parts among all that a call is given. */
  static List<SharedPart> handedBy(EffectAnalysis analysis, Code code, MethodInsnNode call) {
    List<Slot> operands = code.operands(code.index(call));
    List<Type> parameters = Instructions.method(call).signature().parameterTypes();
    int first = operands.size() - parameters.size();
    // What is passed as a mere Object is printed, compared or kept.
    return IntStream.range(0, operands.size())
        .filter(i -> i >= first || !call.name.equals("<init>"))
        .filter(
            i ->
                i < first
                    || JdkFunctions.isGeneralFunction(call.owner)
                    || !parameters.get(i - first).equals(Type.ClassType.OBJECT))
        .boxed()
        .flatMap(i -> of(analysis, code, operands.get(i)).stream())
        .toList();
  }

  /** Whether a clause reads the state of the part. */
  boolean affects(EffectAnalysis analysis, Expr clause) {
    return Mentions.withRepresentations(analysis.program(), clause).stream()
        .anyMatch(formula -> Exprs.contains(formula, part -> looksInto(analysis, part)));
  }

  private boolean looksInto(EffectAnalysis analysis, Expr expr) {
    Program program = analysis.program();
    boolean reads = HeapUse.of(expr).readsOperand();
    Program.Target called =
        expr instanceof Expr.Call call
            ? program.target(call.method(), null, call.receiver() != null)
            : null;
    if (called != null && !called.contract().isJdk() && called.contract().getter() == null) {
      Effects effects = analysis.implementations(called);
      boolean named =
          effects.reads().contains(new Part.Field(field))
              || effects.finals().contains(field)
              || new Mentions(program)
                  .add(called.contract())
                  .parts()
                  .contains(new Part.Field(field));
      if (named
          && (isJdkOrArray(program, type)
              || effects.has(Effects.Flag.SEES_ALL)
              || effects.sees().stream().anyMatch(seen -> isOfItsKind(program, seen.type())))) {
        return true;
      }
    }
    return reads
        && Exprs.children(expr).stream()
            .anyMatch(
                base ->
                    isOfItsKind(program, base.type())
                        && Exprs.contains(base, part -> isTheField(program, part)));
  }

  private boolean isTheField(Program program, Expr expr) {
    Program.Target called =
        expr instanceof Expr.Call call
            ? program.target(call.method(), null, call.receiver() != null)
            : null;
    return expr instanceof Expr.Field read
        ? program.hierarchy().field(read.field()).equals(field)
        : called != null
            && !called.contract().isJdk()
            && field.equals(Shapes.gotten(called.method(), program.hierarchy()));
  }

  /** A view or an iterator stands for its collection. */
  private boolean isOfItsKind(Program program, Type other) {
    Hierarchy hierarchy = program.hierarchy();
    boolean collection =
        JdkCollections.isOfTheFramework(type)
            && !JdkFunctions.isGeneralFunction(((Type.ClassType) type).name());
    return collection
        ? JdkCollections.isOfTheFramework(other)
        : other.isReference()
            && !other.equals(Type.ClassType.OBJECT)
            && (hierarchy.isSubtype(other, type) || hierarchy.isSubtype(type, other));
  }

  private static boolean isJdkOrArray(Program program, Type type) {
    return program.hierarchy().known(type).map(ClassInfo::isJdk).orElse(true);
  }
}
