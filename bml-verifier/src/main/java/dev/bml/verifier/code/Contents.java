package dev.bml.verifier.code;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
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

  /** The methods that add nothing, and give no way to add. */
  private static final Pattern READS_OR_REMOVES =
      Pattern.compile(
          "size|isEmpty|contains.*|get.*|(last)?[iI]ndexOf|peek.*|element|first(Key)?|last(Key)?"
              + "|(floor|ceiling|lower|higher)(Key)?|remove.*|retainAll|poll.*|pop|clear|sort|forEach"
              + "|stream|toArray|toString|hashCode|equals|iterator|descendingIterator");

  private static final Pattern ADDS =
      Pattern.compile("(add|offer)(First|Last)?|push|set|put|putIfAbsent|replace|merge|compute.*");

  /** The functions that only read what they are given. */
  private static final Pattern READERS =
      Pattern.compile(
          "java/util/(List|Set|Map)\\.copyOf|java/util/\\w+\\.<init>|java/lang/String\\.(join|valueOf)"
              + "|java/util/Collections\\.(unmodifiable\\w+|sort|reverse|shuffle|swap|min|max|frequency)");

  static Contents of(Analysis analysis, FieldInfo field) {
    Hierarchy hierarchy = analysis.program().hierarchy();
    if (!field.is(Opcodes.ACC_PRIVATE)
        || !(isMap(hierarchy, field)
            || hierarchy.isSubtype(field.type(), new Type.ClassType("java/util/Collection")))
        || analysis.ownership(field).filter(Ownership::exclusive).isEmpty()) {
      return UNKNOWN;
    }
    try {
      Contents found = NO_NULL;
      for (MethodInfo method :
          Ownership.nest(hierarchy, field.owner())
              .flatMap(type -> type.methods().stream())
              .toList()) {
        for (AbstractInsnNode at : method.instructions()) {
          if (Ownership.isOf(hierarchy, at, field)) {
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
    return hierarchy.isSubtype(field.type(), new Type.ClassType("java/util/Map"));
  }

  private Contents and(Contents other) {
    return new Contents(keys && other.keys, values && other.values, confined && other.confined);
  }

  private static Contents after(
      Analysis analysis, Code code, AbstractInsnNode access, boolean map) {
    int index = code.index(access);
    if (!code.isReachable(index)) {
      return NO_NULL;
    } else if (access.getOpcode() == Opcodes.PUTFIELD || access.getOpcode() == Opcodes.PUTSTATIC) {
      return !isJdkCollection(code, index)
          ? UNKNOWN
          : startsEmpty(code, index) ? NO_NULL : new Contents(false, false, true);
    }
    int use = onlyUse(code, access);
    if (use < 0 || !(code.at(use) instanceof MethodInsnNode call)) {
      return use >= 0 && (code.at(use) instanceof JumpInsnNode || isConcatenation(code.at(use)))
          ? NO_NULL
          : UNKNOWN;
    }
    List<Slot> operands = code.operands(use);
    if (!Instructions.isDispatched(call) || !access.equals(operands.get(0).origin())) {
      return !READERS.matcher(call.owner + "." + call.name).matches()
          ? UNKNOWN
          : call.name.startsWith("unmodifiable") ? VIEWED : NO_NULL;
    } else if (call.name.equals("entrySet")) {
      boolean kept =
          isOnlyRunThrough(code, call)
              && Ownership.nest(analysis.program().hierarchy(), code.method().owner())
                  .flatMap(type -> type.methods().stream())
                  .noneMatch(Contents::losesEntries);
      return new Contents(true, kept, kept);
    } else if (call.name.equals("keySet") || call.name.equals("values")) {
      return isOnlyRunThrough(code, call) ? NO_NULL : VIEWED;
    } else if (call.name.matches("addAll|putAll|replaceAll")) {
      return new Contents(false, false, true);
    } else if (!ADDS.matcher(call.name).matches()) {
      return READS_OR_REMOVES.matcher(call.name).matches() ? NO_NULL : UNKNOWN;
    }
    List<Type> types = new Signature(call.name, call.desc).parameterTypes();
    IntPredicate nonNull =
        i ->
            !types.get(i).equals(Type.ClassType.OBJECT)
                || Origins.isNonNull(analysis.program(), code, operands.get(i + 1));
    // merge refuses a null value, and a function's null removes the entry.
    return new Contents(
        nonNull.test(0),
        call.name.equals("merge") || IntStream.range(map ? 1 : 0, types.size()).allMatch(nonNull),
        true);
  }

  private static boolean isConcatenation(AbstractInsnNode at) {
    return at instanceof InvokeDynamicInsnNode dynamic
        && dynamic.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory");
  }

  /** The one instruction that takes the value, or -1 if it is copied or lost from sight. */
  private static int onlyUse(Code code, AbstractInsnNode origin) {
    int[] uses = Origins.uses(code, origin).toArray();
    int next = code.at(code.index(origin) + 1).getOpcode();
    return uses.length == 1 && (next < Opcodes.DUP || next > Opcodes.SWAP) ? uses[0] : -1;
  }

  private static boolean isJdkCollection(Code code, int store) {
    return code.at(store - 1) instanceof MethodInsnNode made
        && made.owner.startsWith("java/util/")
        && made.name.equals("<init>")
        && code.stack(store, code.depth(store) - 1).origin() != null;
  }

  private static boolean startsEmpty(Code code, int store) {
    return ((MethodInsnNode) code.at(store - 1))
        .desc.matches("\\((I|F|Ljava/lang/Class;|Ljava/util/Comparator;)*\\)V");
  }

  private static boolean isOnlyRunThrough(Code code, MethodInsnNode view) {
    int use = onlyUse(code, view);
    return use >= 0
        && code.at(use) instanceof MethodInsnNode call
        && (Instructions.isDispatched(call)
            ? view.equals(code.operands(use).get(0).origin())
                && READS_OR_REMOVES.matcher(call.name).matches()
            : call.name.matches("<init>|copyOf") && call.owner.startsWith("java/util/"));
  }

  /** Whether the method sets the value of a map's entry, or may let others get hold of one. */
  private static boolean losesEntries(MethodInfo method) {
    MethodNode node = method.node();
    return (node != null
            && !method.isLambda()
            && (node.desc + node.signature).contains("java/util/Map$Entry"))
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
                        && (called.signature().name().equals("setValue")
                            || (!called.owner().startsWith("java/")
                                && !called.signature().name().startsWith("lambda$")
                                && called
                                    .signature()
                                    .descriptor()
                                    .contains("java/util/Map$Entry"))));
  }
}
