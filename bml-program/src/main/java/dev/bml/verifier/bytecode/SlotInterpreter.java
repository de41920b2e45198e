package dev.bml.verifier.bytecode;

import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.attributes.Type.Primitive;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Follows types and origins through a method, for ASM's analyser. */
final class SlotInterpreter extends Interpreter<Slot> {
  private final BasicInterpreter basic = new BasicInterpreter();
  private final Hierarchy hierarchy;
  private final Generics generics;
  private final MethodInfo method;
  private final Locals locals;
  private final Map<AbstractInsnNode, Generic> constructed = new HashMap<>();
  private int parameters;
  private boolean pollutes;

  SlotInterpreter(Hierarchy hierarchy, Generics generics, MethodInfo method, Locals locals) {
    super(Opcodes.ASM9);
    this.hierarchy = hierarchy;
    this.generics = generics;
    this.method = method;
    this.locals = locals;
  }

  boolean pollutes() {
    return pollutes;
  }

  /**
   * Whether the operand's generic type implies the cast. A hidden type does so if {@code hopeful}.
   */
  boolean implies(Slot operand, Type target, boolean hopeful) {
    return implies(generic(operand), target, hopeful);
  }

  private boolean implies(Generic generic, Type target, boolean hopeful) {
    return generic.trust() == Generic.Trust.ONE_OF
        ? generic.arguments().stream().allMatch(each -> implies(each, target, hopeful))
        : hierarchy.isSubtype(generic.erasure(), target) || (hopeful && isInferred(generic));
  }

  private static boolean isInferred(Generic generic) {
    return generic.trust() == Generic.Trust.INFERRED
        || (generic.erasure() instanceof Type.ArrayType && isInferred(generic.element()));
  }

  Generic generic(Slot slot) {
    return slot.generic.trust() == Generic.Trust.ARGUMENTS_INFERRED
        ? constructed.getOrDefault(slot.origin(), slot.generic)
        : slot.generic;
  }

  private static Slot made(Type type, Generic generic, @Nullable AbstractInsnNode by) {
    Type onStack =
        type == Primitive.BOOLEAN || (type.isIntegral() && type != Primitive.LONG)
            ? Primitive.INT
            : type;
    return new Slot(onStack, type.isReference() ? generic : Generic.INFERRED, by, by, false);
  }

  private static Slot made(Type type, @Nullable AbstractInsnNode by) {
    return made(type, Generic.raw(type), by);
  }

  private static @Nullable Slot made(@Nullable BasicValue value, AbstractInsnNode by) {
    return value == null
        ? null
        : made(
            value.getType() == null
                ? Primitive.VOID
                : Type.ofDescriptor(value.getType().getDescriptor()),
            by);
  }

  @Override
  public @Nullable Slot newValue(org.objectweb.asm.@Nullable Type type) {
    return type == null
        ? Slot.UNUSED
        : type.getSize() == 0 ? null : made(Type.ofDescriptor(type.getDescriptor()), null);
  }

  @Override
  public Slot newParameterValue(boolean isInstanceMethod, int local, org.objectweb.asm.Type type) {
    Type declared = Type.ofDescriptor(type.getDescriptor());
    return isInstanceMethod && local == 0
        ? new Slot(declared, generics.self(), null, Slot.RECEIVER, true)
        : made(declared, generics.parameter(parameters++, declared), null);
  }

  @Override
  public @Nullable Slot newOperation(AbstractInsnNode at) throws AnalyzerException {
    if (at instanceof TypeInsnNode created) {
      Type type = new Type.ClassType(created.desc);
      return made(type, Generic.diamond(type), at);
    } else if (at instanceof FieldInsnNode read) {
      return field(read, null);
    } else if (at instanceof LdcInsnNode load && !(load.cst instanceof Number)) {
      Type type = Instructions.constantType(load.cst);
      return made(
          type,
          load.cst instanceof org.objectweb.asm.Type literal
                  && literal.getSort() != org.objectweb.asm.Type.METHOD
              ? new Generic(
                  type,
                  List.of(Generic.diamond(Type.ofDescriptor(literal.getDescriptor()))),
                  Generic.Trust.DECLARED)
              : Generic.raw(type),
          at);
    }
    return at.getOpcode() == Opcodes.ACONST_NULL
        ? made(Primitive.NULL, at)
        : made(basic.newOperation(at), at);
  }

  private Slot field(FieldInsnNode read, @Nullable Slot receiver) {
    Type type = Type.ofDescriptor(read.desc);
    return made(
        type,
        !type.isReference()
            ? Generic.INFERRED
            : generics.field(
                hierarchy.field(read.owner, read.name),
                receiver == null ? null : generic(receiver)),
        read);
  }

  @Override
  public Slot copyOperation(AbstractInsnNode at, Slot value) throws AnalyzerException {
    if (!(at instanceof VarInsnNode load) || at.getOpcode() > Opcodes.ALOAD) {
      return value;
    } else if (!value.isUsable()
        || value.type().isReference() != (at.getOpcode() == Opcodes.ALOAD)) {
      throw new AnalyzerException(at, "local " + load.var + " holds no value of this type");
    }
    LocalVariableNode declared =
        value.type().isReference() && !value.isThis() ? locals.at(load.var, at) : null;
    Generic generic =
        declared == null || value.generic.trust() == Generic.Trust.CAST
            ? generic(value)
            : generics.local(declared);
    if (method.isLambda()
        && generic.trust() == Generic.Trust.ARGUMENTS_INFERRED
        && hasDeclaredType(value)) {
      // Type arguments are invariant, so those of a lambda's local are those of its value.
      generic = generic(value);
    }
    // The variable's declared class adds nothing to what flows into it, so it excuses no cast.
    if (declared != null
        && !hierarchy.isSubtype(value.type(), generic.erasure())
        && hierarchy
            .known(generic.erasure())
            .filter(type -> type.is(Opcodes.ACC_INTERFACE))
            .isEmpty()) {
      generic = new Generic(value.type(), List.of(), Generic.Trust.ARGUMENTS_INFERRED);
    }
    return new Slot(value.type(), generic, at, value.origin(), value.mayBeThis());
  }

  private static boolean hasDeclaredType(Slot value) {
    return value.origin() instanceof FieldInsnNode
        || (value.origin() instanceof MethodInsnNode call && Instructions.isDispatched(call));
  }

  @Override
  public @Nullable Slot unaryOperation(AbstractInsnNode at, Slot value) throws AnalyzerException {
    return switch (at.getOpcode()) {
      case Opcodes.GETFIELD -> field((FieldInsnNode) at, value);
      case Opcodes.NEWARRAY, Opcodes.ANEWARRAY ->
          made(Instructions.arrayType(at), Generic.diamond(Instructions.arrayType(at)), at);
      case Opcodes.CHECKCAST -> {
        Type target = Type.ofInternalName(((TypeInsnNode) at).desc);
        Generic generic =
            !implies(value, target, true)
                ? new Generic(target, Generic.raw(target).arguments(), Generic.Trust.CAST)
                : isInferred(generic(value)) || generic(value).trust() == Generic.Trust.ONE_OF
                    ? Generic.diamond(target)
                    : generic(value);
        yield new Slot(target, generic, at, value.origin(), value.mayBeThis());
      }
      default -> made(basic.unaryOperation(at, BasicValue.REFERENCE_VALUE), at);
    };
  }

  @Override
  public @Nullable Slot binaryOperation(AbstractInsnNode at, Slot first, Slot second)
      throws AnalyzerException {
    if (at.getOpcode() == Opcodes.AALOAD) {
      return made(
          first.type() instanceof Type.ArrayType array ? array.element() : Primitive.NULL,
          first.generic.element(),
          at);
    }
    return made(basic.binaryOperation(at, BasicValue.INT_VALUE, BasicValue.INT_VALUE), at);
  }

  @Override
  public @Nullable Slot ternaryOperation(AbstractInsnNode at, Slot first, Slot second, Slot third) {
    return null;
  }

  @Override
  public @Nullable Slot naryOperation(AbstractInsnNode at, List<? extends Slot> values) {
    if (at instanceof MultiANewArrayInsnNode) {
      return made(Instructions.arrayType(at), Generic.diamond(Instructions.arrayType(at)), at);
    } else if (at instanceof InvokeDynamicInsnNode dynamic) {
      Type result = new Signature(dynamic.name, dynamic.desc).returnType();
      return result == Primitive.VOID ? null : made(result, function(dynamic, result), at);
    }
    MethodInsnNode call = (MethodInsnNode) at;
    Signature signature = new Signature(call.name, call.desc);
    MethodInfo callee =
        hierarchy.resolve(hierarchy.classOf(Type.ofInternalName(call.owner)), signature);
    Slot receiver = at.getOpcode() == Opcodes.INVOKESTATIC ? null : values.get(0);
    Generic result = Generic.diamond(signature.returnType());
    if (receiver != null
        && receiver.type() instanceof Type.ArrayType
        && call.name.equals("clone")) {
      result = receiver.generic;
    } else if (callee != null) {
      List<Generic> arguments =
          values.stream().skip(receiver == null ? 0 : 1).map(this::generic).toList();
      result = generics.result(callee, receiver == null ? null : generic(receiver), arguments);
      pollutes |=
          receiver != null && !method.isLambda() && generics.pollutes(callee, generic(receiver));
      if (receiver != null
          && callee.isConstructor()
          && receiver.origin() instanceof TypeInsnNode created) {
        constructed.put(created, result);
      }
    }
    return signature.returnType() == Primitive.VOID
        ? null
        : made(signature.returnType(), result, at);
  }

  private Generic function(InvokeDynamicInsnNode dynamic, Type result) {
    LambdaSite site = LambdaSite.of(dynamic);
    ClassInfo type = hierarchy.known(result).orElse(null);
    MethodInfo implemented =
        site == null || type == null ? null : hierarchy.resolve(type, site.erased());
    return site == null || type == null || implemented == null
        ? Generic.diamond(result)
        : generics.function(type, implemented, returned(site));
  }

  /** The generic type of what a method reference returns, if its declaration says it. */
  private Generic returned(LambdaSite site) {
    Type erasure = site.instantiated().returnType();
    MethodInfo body =
        hierarchy
            .known(Type.ofInternalName(site.method().owner()))
            .map(owner -> hierarchy.resolve(owner, site.method().signature()))
            .filter(found -> found.signature().returnType().equals(erasure))
            .orElse(null);
    return body == null
        ? Generic.diamond(erasure)
        : generics.result(
            body,
            null,
            Collections.nCopies(body.signature().parameterTypes().size(), Generic.INFERRED));
  }

  @Override
  public void returnOperation(AbstractInsnNode at, Slot value, Slot expected) {}

  @Override
  public Slot merge(Slot a, Slot b) {
    if (a.equals(b)) {
      return a;
    } else if (!a.type().equals(b.type()) && !(a.type().isReference() && b.type().isReference())) {
      return Slot.UNUSED;
    }
    Type type = hierarchy.join(a.type(), b.type());
    return new Slot(
        type,
        merge(a.generic, b.generic, type),
        Objects.equals(a.producer(), b.producer()) ? a.producer() : null,
        Objects.equals(a.origin(), b.origin()) ? a.origin() : null,
        a.mayBeThis() || b.mayBeThis());
  }

  /** Moves only upwards, towards a type that has been through a cast, so that the analysis ends. */
  private Generic merge(Generic a, Generic b, Type type) {
    if (a.equals(b) || b.erasure() == Primitive.NULL || a.erasure() == Primitive.NULL) {
      return a.erasure() == Primitive.NULL ? b : a;
    } else if (a.trust() == Generic.Trust.CAST || b.trust() == Generic.Trust.CAST) {
      return new Generic(type, Generic.raw(type).arguments(), Generic.Trust.CAST);
    }
    return Generic.diamond(type);
  }
}
