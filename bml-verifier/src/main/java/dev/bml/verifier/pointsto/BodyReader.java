package dev.bml.verifier.pointsto;

import dev.bml.attributes.BadInputException;
import dev.bml.attributes.CodeSpec;
import dev.bml.attributes.Expr;
import dev.bml.attributes.MethodRef;
import dev.bml.attributes.Signature;
import dev.bml.attributes.Statement;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.MissingClassException;
import dev.bml.verifier.program.Program;
import dev.bml.verifier.support.Unsupported;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Turns code into ops, with the stack and the locals taken out. */
final class BodyReader {
  private final Program program;
  private final Map<List<Object>, Program.Target> targets = new HashMap<>();

  BodyReader(Program program) {
    this.program = program;
  }

  /** Empty if the code is not valid. */
  Optional<Body> read(MethodInfo method) {
    MethodNode node = Objects.requireNonNull(method.node());
    Body body = new Body(method);
    Sources sources = new Sources(body);
    Frame<SourceValue>[] frames;
    try {
      frames = sources.analyze(node);
    } catch (AnalyzerException e) {
      return Optional.empty();
    }
    Map<Operation, Frame<SourceValue>> before = new LinkedHashMap<>();
    int position = 0;
    for (AbstractInsnNode at = node.instructions.getFirst();
        at != null;
        at = at.getNext(), position++) {
      Operation op = frames[position] == null || at.getOpcode() < 0 ? null : op(body, at);
      if (op != null) {
        sources.ops.put(at, op);
        before.put(op, frames[position]);
      }
    }
    Map<Operation, Integer> order = new HashMap<>();
    body.ops.forEach(op -> order.put(op, order.size()));
    before.forEach(
        (op, frame) -> {
          for (int i = frame.getStackSize() - Instructions.operands(Objects.requireNonNull(op.at));
              i < frame.getStackSize();
              i++) {
            op.operands.add(
                frame.getStack(i).insns.stream()
                    .map(source -> op(sources, source))
                    .distinct()
                    .filter(source -> source != null && source.type.isReference())
                    .sorted(Comparator.comparing(order::get))
                    .toList());
          }
        });
    ghostWrites(body);
    return Optional.of(body);
  }

  /** {@code X::m} is the lambda that calls {@code m}. */
  Body reference(Operation maker, LambdaSite lambda) {
    Body body = new Body(maker.body.method);
    List<List<Operation>> operands =
        Stream.concat(lambda.captured().stream(), lambda.instantiated().parameterTypes().stream())
            .map(type -> body.add(Operation.Kind.PARAMETER, null, type))
            .map(op -> op.type.isReference() ? List.of(op) : List.<Operation>of())
            .toList();
    Operation made =
        lambda.method().signature().name().equals("<init>")
            ? body.add(Operation.Kind.NEW, maker.at, Type.ofInternalName(lambda.method().owner()))
            : null;
    Operation call = call(body, maker.at, lambda.method(), lambda.isDispatched());
    Stream.ofNullable(made).map(List::of).forEach(call.operands::add);
    call.operands.addAll(operands);
    Operation result = made == null ? call : made;
    if (result.type.isReference()) {
      body.add(Operation.Kind.RETURN, maker.at, Type.Primitive.VOID).operands.add(List.of(result));
    }
    return body;
  }

  /**
   * A {@code set} statement for a field of {@code this}. The translation looks after the others.
   */
  private void ghostWrites(Body body) {
    for (CodeSpec.Point point : body.method.points()) {
      if (point.statement() instanceof Statement.Assign set
          && set.target() instanceof Expr.Field named
          && named.receiver() instanceof Expr.This) {
        Operation write =
            access(
                body,
                Operation.Kind.WRITE,
                null,
                named.field().owner(),
                named.field().name(),
                Type.Primitive.VOID);
        write.operands.addAll(List.of(List.of(body.parameters.get(0)), List.of()));
      }
    }
  }

  private static @Nullable Operation op(Sources sources, AbstractInsnNode source) {
    Operation earlier = sources.ops.get(sources.earlier.get(source));
    if (earlier != null) {
      earlier.outlives = true;
      return earlier;
    }
    return sources.ops.get(source);
  }

  private @Nullable Operation op(Body body, AbstractInsnNode at) {
    if (at instanceof MethodInsnNode call) {
      return call(body, at, Instructions.method(call), Instructions.isDispatched(call));
    } else if (at instanceof InvokeDynamicInsnNode call) {
      return dynamic(body, call);
    } else if (at instanceof FieldInsnNode access) {
      boolean reads = at.getOpcode() == Opcodes.GETFIELD || at.getOpcode() == Opcodes.GETSTATIC;
      return access(
          body,
          reads ? Operation.Kind.READ : Operation.Kind.WRITE,
          at,
          access.owner,
          access.name,
          reads ? Type.ofDescriptor(access.desc) : Type.Primitive.VOID);
    } else if (at instanceof LdcInsnNode load) {
      return load.cst instanceof Number
          ? null
          : body.add(
              load.cst instanceof ConstantDynamic ? Operation.Kind.CALL : Operation.Kind.CONSTANT,
              at,
              Instructions.constantType(load.cst));
    } else if (Instructions.isArrayLoad(at.getOpcode())) {
      return body.add(
          Operation.Kind.LOAD,
          at,
          at.getOpcode() == Opcodes.AALOAD ? Type.ClassType.OBJECT : Type.Primitive.VOID);
    } else if (Instructions.isArrayStore(at.getOpcode())) {
      return body.add(Operation.Kind.STORE, at, Type.Primitive.VOID);
    }
    return switch (at.getOpcode()) {
      case Opcodes.ACONST_NULL -> body.add(Operation.Kind.NULL, at, Type.ClassType.OBJECT);
      case Opcodes.NEW ->
          body.add(Operation.Kind.NEW, at, Type.ofInternalName(((TypeInsnNode) at).desc));
      case Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY ->
          body.add(Operation.Kind.NEW, at, Instructions.arrayType(at));
      case Opcodes.CHECKCAST ->
          body.add(Operation.Kind.CAST, at, Type.ofInternalName(((TypeInsnNode) at).desc));
      case Opcodes.ARETURN -> body.add(Operation.Kind.RETURN, at, Type.Primitive.VOID);
      case Opcodes.ATHROW -> body.add(Operation.Kind.THROW, at, Type.Primitive.VOID);
      case Opcodes.IFNULL, Opcodes.IFNONNULL ->
          body.add(Operation.Kind.NULL_TEST, at, Type.Primitive.VOID);
      case Opcodes.INSTANCEOF, Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE ->
          body.add(Operation.Kind.TEST, at, Type.Primitive.VOID);
      case Opcodes.ARRAYLENGTH, Opcodes.MONITORENTER ->
          body.add(Operation.Kind.USE, at, Type.Primitive.VOID);
      default -> null;
    };
  }

  /**
   * Concatenation and the members of a record treat their operands as {@code Objects.hash} and the
   * like do.
   */
  private Operation dynamic(Body body, InvokeDynamicInsnNode call) {
    Type type = new Signature(call.name, call.desc).returnType();
    return body.add(
        LambdaSite.of(call) != null
            ? Operation.Kind.LAMBDA
            : Bootstrap.of(call) == Bootstrap.PATTERN_SWITCH
                ? Operation.Kind.TEST
                : Operation.Kind.CALL,
        call,
        type);
  }

  private Operation call(
      Body body, @Nullable AbstractInsnNode at, MethodRef method, boolean dispatched) {
    Operation op = body.add(Operation.Kind.CALL, at, method.signature().returnType());
    try {
      op.target =
          targets.computeIfAbsent(
              List.of(method, dispatched), unused -> program.target(method, null, dispatched));
    } catch (MissingClassException | BadInputException e) {
      op.target = null;
    }
    return op;
  }

  /** A field that is not at hand is one more piece of unknown code. */
  private Operation access(
      Body body,
      Operation.Kind kind,
      @Nullable AbstractInsnNode at,
      String owner,
      String name,
      Type type) {
    try {
      FieldInfo field = program.hierarchy().field(owner, name);
      Operation op = body.add(kind, at, type);
      op.field = field;
      return op;
    } catch (Unsupported | MissingClassException | BadInputException e) {
      return body.add(Operation.Kind.CALL, at, type);
    }
  }
}
