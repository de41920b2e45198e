package dev.bml.verifier.bytecode;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Type;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.support.Memo;
import dev.bml.verifier.support.Unsupported;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A lambda's tables have no generic types, but the method that makes it reveals most of them. */
final class LambdaLocals {
  private static final int MAX_NESTING = 4;

  private final Hierarchy hierarchy;
  private final Memo<String, GenericSignature> parsed;
  private final MethodInfo host;
  private final AbstractInsnNode site;
  private final Map<String, Optional<Generic>> known = new HashMap<>();

  private LambdaLocals(
      Hierarchy hierarchy,
      Memo<String, GenericSignature> parsed,
      MethodInfo host,
      AbstractInsnNode site) {
    this.hierarchy = hierarchy;
    this.parsed = parsed;
    this.host = host;
    this.site = site;
  }

  /** Null unless the method is a lambda with one chain of makers that ends in another method. */
  static @Nullable LambdaLocals of(
      Hierarchy hierarchy, Memo<String, GenericSignature> parsed, MethodInfo lambda) {
    LambdaLocals first = null;
    Set<MethodInfo> seen = new HashSet<>();
    for (MethodInfo made = lambda; made.isLambda(); ) {
      LambdaLocals maker = seen.add(made) ? maker(hierarchy, parsed, made) : null;
      if (maker == null) {
        return null;
      }
      first = first == null ? maker : first;
      made = maker.host;
    }
    return first;
  }

  private static @Nullable LambdaLocals maker(
      Hierarchy hierarchy, Memo<String, GenericSignature> parsed, MethodInfo lambda) {
    for (MethodInfo host : lambda.owner().methods()) {
      for (AbstractInsnNode at : host.instructions()) {
        LambdaSite site = LambdaSite.of(at);
        if (site != null && site.method().signature().equals(lambda.signature())) {
          return new LambdaLocals(hierarchy, parsed, host, at);
        }
      }
    }
    return null;
  }

  /** The type of a variable that the lambda captures or declares, if it can be told. */
  Optional<Generic> type(LocalVariableNode local) {
    Type erasure = Type.ofDescriptor(local.desc);
    boolean generic =
        hierarchy
            .known(erasure)
            .filter(type -> type.node().signature != null && type.node().signature.startsWith("<"))
            .isPresent();
    return !generic
        ? Optional.empty()
        : known.computeIfAbsent(local.name + local.desc, unused -> find(local, erasure));
  }

  private Optional<Generic> find(LocalVariableNode local, Type erasure) {
    Code code;
    try {
      code = new Code(hierarchy, host, parsed);
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return Optional.empty();
    }
    int index = code.index(site);
    if (!code.isReachable(index)) {
      return Optional.empty();
    }
    for (Slot captured : code.operands(index)) {
      LocalVariableNode named =
          captured.producer() instanceof VarInsnNode load
              ? code.declaration(index, load.var)
              : null;
      if (named != null && named.name.equals(local.name)) {
        return Optional.of(code.generic(captured));
      }
    }
    LambdaSite made = Objects.requireNonNull(LambdaSite.of(site));
    MethodInfo implemented =
        hierarchy
            .known(made.type())
            .map(type -> hierarchy.resolve(type, made.erased()))
            .orElse(null);
    int position = position(made, local);
    if (implemented == null || position < 0) {
      return Optional.empty();
    }
    Generics generics = new Generics(hierarchy, host, parsed);
    return Optional.of(generics.passedTo(expected(code, generics, site, 0), implemented, position))
        .filter(type -> type.erasure().equals(erasure));
  }

  /** Which of the interface's parameters the local is; negative if it is none. */
  private static int position(LambdaSite made, LocalVariableNode local) {
    List<Type> all = made.method().signature().parameterTypes();
    int slot = made.hasReceiver() ? 1 : 0;
    for (int i = 0; i < all.size() && local.start.getPrevious() == null; i++) {
      if (slot == local.index) {
        return i - (all.size() - made.erased().parameterTypes().size());
      }
      slot += all.get(i) == Type.Primitive.LONG || all.get(i) == Type.Primitive.DOUBLE ? 2 : 1;
    }
    return -1;
  }

  /** The type that an instruction's value is taken as. */
  private Generic expected(Code code, Generics generics, AbstractInsnNode producer, int depth) {
    for (int index = code.index(producer) + 1;
        index < code.size() && depth < MAX_NESTING;
        index++) {
      List<Slot> operands = code.isReachable(index) ? code.operands(index) : List.of();
      for (int position = 0; position < operands.size(); position++) {
        if (producer.equals(operands.get(position).origin())) {
          return takenAs(code, generics, index, position, depth);
        }
      }
    }
    return Generic.INFERRED;
  }

  private Generic takenAs(Code code, Generics generics, int index, int position, int depth) {
    AbstractInsnNode at = code.at(index);
    if (at instanceof VarInsnNode store) {
      LocalVariableNode declared = code.declaration(index + 1, store.var);
      return declared == null ? Generic.INFERRED : generics.local(declared);
    } else if (at instanceof FieldInsnNode store) {
      return generics.field(hierarchy.field(store.owner, store.name), null);
    } else if (at.getOpcode() == Opcodes.ARETURN) {
      return generics.parameter(
          host.signature().parameterTypes().size(), host.signature().returnType());
    }
    int first = at.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1;
    MethodInfo callee =
        at instanceof MethodInsnNode call
            ? hierarchy.resolve(
                hierarchy.classOf(Type.ofInternalName(call.owner)),
                new Signature(call.name, call.desc))
            : null;
    if (callee == null || position < first) {
      return Generic.INFERRED;
    }
    List<Generic> operands = code.operands(index).stream().map(code::generic).toList();
    return generics.formal(
        callee,
        first == 0 ? null : operands.get(0),
        operands.subList(first, operands.size()),
        position - first,
        expected(code, generics, at, depth + 1));
  }
}
