package dev.bml.verifier.code;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.Type;
import dev.bml.verifier.il.Unsupported;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.Memo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A lambda's tables have no generic types, but the method that makes it reveals most of them. */
final class LambdaLocals {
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
        return Optional.of(captured.generic);
      }
    }
    if (local.start.getPrevious() != null) {
      return Optional.empty();
    }
    // A parameter's type is one of the type arguments of what takes the lambda.
    List<Generic> fitting =
        IntStream.range(index + 1, code.size())
            .filter(
                i ->
                    code.isReachable(i)
                        && code.operands(i).stream().anyMatch(slot -> site.equals(slot.origin())))
            .limit(1)
            .boxed()
            .flatMap(i -> taker(code, i).stream())
            .flatMap(taker -> taker.arguments().stream())
            .filter(argument -> argument.erasure().equals(erasure))
            .distinct()
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  private Optional<Generic> taker(Code code, int index) {
    Generics generics = new Generics(hierarchy, host, parsed);
    AbstractInsnNode at = code.at(index);
    if (at instanceof VarInsnNode store) {
      return Optional.ofNullable(code.declaration(index + 1, store.var)).map(generics::local);
    } else if (at instanceof FieldInsnNode store) {
      return Optional.of(generics.field(hierarchy.field(store.owner, store.name), null));
    }
    return Optional.of(
        at.getOpcode() == Opcodes.ARETURN
            ? generics.parameter(
                host.signature().parameterTypes().size(), host.signature().returnType())
            : code.operands(index).get(0).generic);
  }
}
