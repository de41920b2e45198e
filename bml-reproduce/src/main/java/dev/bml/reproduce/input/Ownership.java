package dev.bml.reproduce.input;

import dev.bml.attributes.Type;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * What the code of a class lets a private or final field hold. The verifier infers such facts and
 * assumes them, so made-up inputs keep to them: this errs on the side of fewer inputs.
 *
 * @param shared whether it may hold an object that other inputs hold too
 * @param types the classes of its objects; none if any will do
 * @param lengths the lengths of its arrays; none if any will do
 * @param computed whether it gets its value from a call, which only running the code can repeat
 */
record Ownership(boolean shared, List<Type> types, List<Integer> lengths, boolean computed) {
  static final Ownership NONE = new Ownership(true, List.of(), List.of(), false);

  /** The codes of {@code newarray}, from {@link Opcodes#T_BOOLEAN} on. */
  private static final String ELEMENTS = "ZCFDBSIJ";

  static Ownership of(Hierarchy hierarchy, FieldInfo field) {
    if (!field.type().isReference() || !field.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)) {
      return NONE;
    }
    Set<Type> types = new LinkedHashSet<>();
    Set<Integer> lengths = new TreeSet<>();
    boolean anyLength = false;
    boolean computed = false;
    for (MethodInfo writer : writers(hierarchy, field)) {
      for (AbstractInsnNode at : writer.instructions()) {
        if (!writes(at, field)) {
          continue;
        }
        Origin origin = new Origin(writer, at);
        for (AbstractInsnNode source : origin.sources()) {
          Type made = made(source);
          if (made != null) {
            types.add(made);
            Integer length = made instanceof Type.ArrayType ? constant(source.getPrevious()) : null;
            anyLength |= length == null;
            lengths.add(Objects.requireNonNullElse(length, 0));
          } else if (source instanceof MethodInsnNode call
              && !call.name.startsWith("requireNonNull")) {
            computed = true;
          } else if (source.getOpcode() != Opcodes.ACONST_NULL) {
            return NONE;
          }
        }
      }
    }
    return types.isEmpty() && !computed
        ? NONE
        : new Ownership(
            false,
            List.copyOf(types),
            anyLength || computed ? List.of() : List.copyOf(lengths),
            computed);
  }

  private static List<MethodInfo> writers(Hierarchy hierarchy, FieldInfo field) {
    ClassInfo owner = field.owner();
    ClassInfo host =
        hierarchy
            .find(Objects.requireNonNullElse(owner.node().nestHostClass, owner.name()))
            .orElse(owner);
    return Stream.concat(
            Stream.of(owner, host),
            Stream.ofNullable(host.node().nestMembers)
                .flatMap(List::stream)
                .flatMap(name -> hierarchy.find(name).stream()))
        .distinct()
        .flatMap(type -> type.methods().stream())
        .toList();
  }

  private static boolean writes(AbstractInsnNode at, FieldInfo field) {
    return (at.getOpcode() == Opcodes.PUTFIELD || at.getOpcode() == Opcodes.PUTSTATIC)
        && ((FieldInsnNode) at).name.equals(field.name())
        && ((FieldInsnNode) at).owner.equals(field.owner().name());
  }

  private static @Nullable Type made(AbstractInsnNode at) {
    return switch (at.getOpcode()) {
      case Opcodes.NEW -> Type.ofInternalName(((TypeInsnNode) at).desc);
      case Opcodes.ANEWARRAY -> new Type.ArrayType(Type.ofInternalName(((TypeInsnNode) at).desc));
      case Opcodes.NEWARRAY ->
          Type.ofDescriptor("[" + ELEMENTS.charAt(((IntInsnNode) at).operand - Opcodes.T_BOOLEAN));
      case Opcodes.MULTIANEWARRAY -> Type.ofDescriptor(((MultiANewArrayInsnNode) at).desc);
      default -> null;
    };
  }

  private static @Nullable Integer constant(AbstractInsnNode at) {
    if (at.getNext() instanceof MultiANewArrayInsnNode grid) {
      AbstractInsnNode first = at;
      for (int i = 1; i < grid.dims && first != null; i++) {
        first =
            first instanceof FieldInsnNode || first.getOpcode() > Opcodes.ALOAD
                ? null
                : first.getPrevious();
      }
      return first == null ? null : pushed(first);
    }
    return pushed(at);
  }

  private static @Nullable Integer pushed(AbstractInsnNode at) {
    if (at.getOpcode() >= Opcodes.ICONST_0 && at.getOpcode() <= Opcodes.ICONST_5) {
      return at.getOpcode() - Opcodes.ICONST_0;
    } else if (at instanceof IntInsnNode push) {
      return push.operand;
    }
    return at instanceof LdcInsnNode push && push.cst instanceof Integer value ? value : null;
  }

  /** Finds the instructions that make what a write stores, through locals and casts. */
  private static final class Origin extends SourceInterpreter {
    private final MethodInfo writer;
    private final AbstractInsnNode write;

    Origin(MethodInfo writer, AbstractInsnNode write) {
      super(Opcodes.ASM9);
      this.writer = writer;
      this.write = write;
    }

    List<AbstractInsnNode> sources() {
      MethodNode code = Objects.requireNonNull(writer.node());
      try {
        Frame<SourceValue> frame =
            new Analyzer<>(this)
                .analyze(writer.owner().name(), code)[code.instructions.indexOf(write)];
        return frame == null
            ? List.of()
            : frame.getStack(frame.getStackSize() - 1).insns.stream()
                .sorted(Comparator.comparingInt(code.instructions::indexOf))
                .toList();
      } catch (AnalyzerException e) {
        return List.of(write);
      }
    }

    /** The write itself stands for a parameter, as something that is not made here. */
    @Override
    public SourceValue newParameterValue(
        boolean ofInstance, int local, org.objectweb.asm.Type type) {
      return new SourceValue(type.getSize(), write);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode at, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode at, SourceValue value) {
      return at.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(at, value);
    }
  }
}
