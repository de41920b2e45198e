package dev.bml.verifier.alias;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.support.Unsupported;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * What holds of a private or final field because all code that sets it stores a new object.
 *
 * @param types the exact types that a value can have
 * @param exclusive whether the value is in no other such field, of this or any object
 * @param length the length of an array, if it is always the same
 * @param constructor the constructor or factory that made the value, if it is always the same
 */
public record Ownership(
    Set<Type> types,
    boolean exclusive,
    @Nullable BigInteger length,
    @Nullable MethodRef constructor) {
  static Optional<Ownership> of(EffectAnalysis analysis, FieldInfo field) {
    if (field.owner().isJdk()
        || !field.type().isReference()
        || !field.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)
        || analysis.isImmutable(field.type())) {
      return Optional.empty();
    }
    try {
      Ownership found = null;
      for (MethodInfo method : writers(analysis.program().hierarchy(), field)) {
        Code code = analysis.code(method);
        for (int i = 0; i < code.size(); i++) {
          if (code.isReachable(i) && writes(analysis.program().hierarchy(), code.at(i), field)) {
            Ownership stored = stored(analysis, code, i, field);
            if (stored == null || (found != null && (found.isConstant() || stored.isConstant()))) {
              return Optional.empty();
            }
            found = found == null ? stored : found.or(stored);
          }
        }
      }
      // Object.clone() puts a field's value into a second object.
      Hierarchy hierarchy = analysis.program().hierarchy();
      boolean cloned =
          Stream.concat(Stream.of(field.owner()), hierarchy.subtypes(field.owner()).stream())
              .anyMatch(type -> hierarchy.isSubtype(type.type(), JavaLang.CLONEABLE));
      return Optional.ofNullable(found)
          .filter(ownership -> !ownership.types.isEmpty() || ownership.isConstant())
          .map(
              own ->
                  new Ownership(own.types, own.exclusive && !cloned, own.length, own.constructor));
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return Optional.empty();
    }
  }

  /** The classes whose code can get at a private member of this one. */
  static Stream<ClassInfo> nest(Hierarchy hierarchy, ClassInfo type) {
    ClassInfo host =
        type.node().nestHostClass == null ? type : hierarchy.get(type.node().nestHostClass);
    return host.node().nestMembers == null
        ? Stream.of(type)
        : Stream.concat(Stream.of(host), host.node().nestMembers.stream().map(hierarchy::get));
  }

  private static List<MethodInfo> writers(Hierarchy hierarchy, FieldInfo field) {
    return (field.isFinal() ? Stream.of(field.owner()) : nest(hierarchy, field.owner()))
        .flatMap(type -> type.methods().stream())
        .filter(
            method -> method.instructions().stream().anyMatch(at -> writes(hierarchy, at, field)))
        .toList();
  }

  private static boolean writes(Hierarchy hierarchy, AbstractInsnNode at, FieldInfo field) {
    return (at.getOpcode() == Opcodes.PUTFIELD || at.getOpcode() == Opcodes.PUTSTATIC)
        && Instructions.accesses(hierarchy, at, field);
  }

  private static @Nullable Ownership stored(
      EffectAnalysis analysis, Code code, int index, FieldInfo field) {
    Slot value = code.stack(index, code.depth(index) - 1);
    AbstractInsnNode origin = value.origin();
    if (value.type() == Type.Primitive.NULL) {
      return new Ownership(Set.of(), true, null, null);
    } else if (origin == null || value.isThis()) {
      return null;
    }
    int made = code.index(origin);
    // Straight from the allocation, with no copy left behind in a local or on the stack.
    boolean alone =
        IntStream.range(0, code.depth(index) - 1)
                .noneMatch(i -> origin.equals(code.stack(index, i).origin()))
            && made < index
            && IntStream.range(made + 1, index)
                .noneMatch(
                    i ->
                        code.isReachable(i)
                            && !code.operands(i).isEmpty()
                            && (Instructions.isStore(code.at(i).getOpcode())
                                || code.at(i) instanceof FieldInsnNode)
                            && origin.equals(code.stack(i, code.depth(i) - 1).origin()));
    if (origin instanceof MethodInsnNode call && JdkCollections.makesUnmodifiable(call)) {
      return new Ownership(Set.of(), false, null, Instructions.method(call));
    } else if (origin instanceof MethodInsnNode call) {
      boolean copiesItself =
          JdkValues.resizesArray(call)
              && code.operands(made).size() == 2
              && Instructions.accesses(
                  analysis.program().hierarchy(), code.operands(made).get(0).origin(), field);
      boolean copiesPrimitives =
          field.type() instanceof Type.ArrayType array
              && !array.element().isReference()
              && analysis.purity().isNew(code, value);
      return copiesItself || copiesPrimitives
          ? new Ownership(
              copiesPrimitives ? Set.of(field.type()) : Set.of(),
              alone,
              BigInteger.ONE.negate(),
              null)
          : null;
    } else if (origin.getOpcode() == Opcodes.NEW) {
      MethodRef constructor =
          code.at(index - 1) instanceof MethodInsnNode call
                  && call.name.equals("<init>")
                  && origin.equals(code.operands(index - 1).get(0).origin())
                  && alone
              ? Instructions.method(call)
              : null;
      return new Ownership(
          Set.of(Type.ofInternalName(((TypeInsnNode) origin).desc)), alone, null, constructor);
    } else if (!Instructions.isAllocation(origin.getOpcode())) {
      return null;
    }
    AbstractInsnNode size = code.operands(made).get(0).origin();
    return new Ownership(
        Set.of(Instructions.arrayType(origin)),
        alone,
        size != null && Instructions.literal(size) instanceof Expr.IntegerLiteral given
            ? given.value()
            : null,
        null);
  }

  /**
   * Whether the value is a collection that nobody can change, of a type that only the JDK knows.
   */
  public boolean isConstant() {
    return constructor != null && !constructor.signature().name().equals("<init>");
  }

  private Ownership or(Ownership other) {
    if (types.isEmpty() && length == null) {
      return other;
    } else if (other.types.isEmpty() && other.length == null) {
      return this;
    }
    Set<Type> both = new LinkedHashSet<>(types);
    both.addAll(other.types);
    return new Ownership(
        both,
        exclusive && other.exclusive,
        Objects.equals(length, other.length) ? length : BigInteger.ONE.negate(),
        Objects.equals(constructor, other.constructor) ? constructor : null);
  }

  /**
   * The constant length, if there is one. A negative {@link #length} stands for lengths that vary.
   */
  public Optional<BigInteger> constantLength() {
    return Optional.ofNullable(length).filter(value -> value.signum() >= 0);
  }
}
