package dev.bml.verifier.alias;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Code;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.bytecode.Origins;
import dev.bml.verifier.bytecode.Slot;
import dev.bml.verifier.effect.EffectAnalysis;
import dev.bml.verifier.effect.NonNullValues;
import dev.bml.verifier.library.JdkCollections;
import dev.bml.verifier.library.JdkTypes;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.support.Unsupported;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What a private collection never holds. That follows from the code of its class if the collection
 * starts empty, is never handed out, and is given only values that are not null.
 *
 * @param keys whether no key of a map is null
 * @param values whether no element of a collection, or value of a map, is null
 * @param confined whether not even a view of it is handed out, so that no parameter shares its
 *     state
 */
public record Contents(boolean keys, boolean values, boolean confined) {
  private static final Contents UNKNOWN = new Contents(false, false, false);
  private static final Contents NO_NULL = new Contents(true, true, true);
  private static final Contents VIEWED = new Contents(true, true, false);

  static Contents of(EffectAnalysis analysis, FieldInfo field, Optional<Ownership> ownership) {
    Hierarchy hierarchy = analysis.program().hierarchy();
    if (!field.is(Opcodes.ACC_PRIVATE)
        || !(isMap(hierarchy, field) || hierarchy.isSubtype(field.type(), JdkTypes.COLLECTION))
        || ownership.filter(Ownership::exclusive).isEmpty()) {
      return UNKNOWN;
    }
    try {
      Contents found = NO_NULL;
      for (MethodInfo method :
          Ownership.nest(hierarchy, field.owner())
              .flatMap(type -> type.methods().stream())
              .toList()) {
        for (AbstractInsnNode at : method.instructions()) {
          if (Instructions.accesses(hierarchy, at, field)) {
            found = found.and(after(analysis, analysis.code(method), at, isMap(hierarchy, field)));
          }
        }
      }
      return found;
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return UNKNOWN;
    }
  }

  public static boolean isMap(Hierarchy hierarchy, FieldInfo field) {
    return hierarchy.isSubtype(field.type(), JdkTypes.MAP);
  }

  private Contents and(Contents other) {
    return new Contents(keys && other.keys, values && other.values, confined && other.confined);
  }

  private static Contents after(
      EffectAnalysis analysis, Code code, AbstractInsnNode access, boolean map) {
    int index = code.index(access);
    if (!code.isReachable(index)) {
      return NO_NULL;
    } else if (access.getOpcode() == Opcodes.PUTFIELD || access.getOpcode() == Opcodes.PUTSTATIC) {
      return !isJdkCollection(code, index)
          ? UNKNOWN
          : JdkCollections.startsEmpty((MethodInsnNode) code.at(index - 1))
              ? NO_NULL
              : new Contents(false, false, true);
    }
    int use = onlyUse(code, access);
    if (use < 0 || !(code.at(use) instanceof MethodInsnNode call)) {
      return use >= 0
              && (code.at(use) instanceof JumpInsnNode
                  || Bootstrap.of(code.at(use)) == Bootstrap.CONCATENATION)
          ? NO_NULL
          : UNKNOWN;
    }
    List<Slot> operands = code.operands(use);
    boolean receiver = Instructions.isDispatched(call) && access.equals(operands.get(0).origin());
    List<Type> types = new Signature(call.name, call.desc).parameterTypes();
    IntPredicate nonNull =
        i ->
            !types.get(i).equals(Type.ClassType.OBJECT)
                || NonNullValues.isNonNull(analysis.program(), code, operands.get(i + 1));
    return switch (receiver ? JdkCollections.ofReceiver(call) : JdkCollections.ofArgument(call)) {
      case READS -> NO_NULL;
      case VIEWS -> VIEWED;
      case KEYS_OR_VALUES -> isOnlyRunThrough(code, call) ? NO_NULL : VIEWED;
      case ENTRIES -> {
        boolean kept =
            isOnlyRunThrough(code, call)
                && Ownership.nest(analysis.program().hierarchy(), code.method().owner())
                    .flatMap(type -> type.methods().stream())
                    .noneMatch(Contents::losesEntries);
        yield new Contents(true, kept, kept);
      }
      case ADDS ->
          new Contents(
              nonNull.test(0), IntStream.range(map ? 1 : 0, types.size()).allMatch(nonNull), true);
      case MERGES -> new Contents(nonNull.test(0), true, true);
      case ADDS_ANY -> new Contents(false, false, true);
      case UNKNOWN -> UNKNOWN;
    };
  }

  /** The one instruction that takes the value, or -1 if it is copied or lost from sight. */
  private static int onlyUse(Code code, AbstractInsnNode origin) {
    int[] uses = Origins.uses(code, origin).toArray();
    int next = code.at(code.index(origin) + 1).getOpcode();
    return uses.length == 1 && (next < Opcodes.DUP || next > Opcodes.SWAP) ? uses[0] : -1;
  }

  private static boolean isJdkCollection(Code code, int store) {
    return code.at(store - 1) instanceof MethodInsnNode made
        && JdkCollections.isConstructor(made)
        && code.stack(store, code.depth(store) - 1).origin() != null;
  }

  private static boolean isOnlyRunThrough(Code code, MethodInsnNode view) {
    int use = onlyUse(code, view);
    return use >= 0
        && code.at(use) instanceof MethodInsnNode call
        && (Instructions.isDispatched(call)
            ? view.equals(code.operands(use).get(0).origin())
                && JdkCollections.ofReceiver(call) == JdkCollections.Use.READS
            : JdkCollections.copies(call));
  }

  /** Whether the method sets the value of a map's entry, or may let others get hold of one. */
  private static boolean losesEntries(MethodInfo method) {
    MethodNode node = method.node();
    return (node != null
            && !method.isLambda()
            && JdkCollections.mentionsEntries(node.desc + node.signature))
        || method.instructions().stream()
            .map(
                at ->
                    at instanceof MethodInsnNode call
                        ? Instructions.method(call)
                        : Optional.ofNullable(LambdaSite.of(at))
                            .map(LambdaSite::method)
                            .orElse(null))
            .anyMatch(
                called ->
                    called != null
                        && (JdkCollections.setsEntry(called)
                            || (!JavaLang.isReserved(called.owner())
                                && !called.signature().name().startsWith("lambda$")
                                && JdkCollections.mentionsEntries(
                                    called.signature().descriptor()))));
  }
}
