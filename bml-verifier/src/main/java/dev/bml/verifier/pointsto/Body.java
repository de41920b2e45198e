package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.MethodInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** The ops of a method, or the one call that a method reference stands for. */
public final class Body {
  /** For a method reference, the method that makes it. */
  public final MethodInfo method;

  /**
   * The receiver, if there is one, and then each parameter. Those of a lambda start with what it
   * captures.
   */
  public final List<Operation> parameters = new ArrayList<>();

  public final List<Operation> ops = new ArrayList<>();

  /** The instruction that makes it, if it is a lambda or a method reference. */
  @Nullable Operation maker;

  @Nullable LambdaSite lambda;

  /**
   * Whether another instruction makes it too, as for a field's initialiser in a class with two
   * constructors.
   */
  boolean madeTwice;

  /** What it returns, apart from its own parameters. */
  final Node result = new Node(Type.ClassType.OBJECT);

  private volatile @Nullable List<Operation> returned;

  Body(MethodInfo method) {
    this.method = method;
  }

  public boolean isLambda() {
    return maker != null;
  }

  public Operation maker() {
    return Objects.requireNonNull(maker);
  }

  public LambdaSite lambda() {
    return Objects.requireNonNull(lambda);
  }

  /** Whether it is a method reference, which has no instructions of its own. */
  public boolean isReference() {
    return maker != null && maker.body.method.equals(method);
  }

  /** Whether the op is the receiver of an instance method, or of a lambda that has captured one. */
  public boolean isThis(Operation op) {
    return !method.isStatic() && !isReference() && op.equals(parameters.get(0));
  }

  public Stream<Operation> ops(Operation.Kind kind) {
    return ops.stream().filter(op -> op.kind == kind);
  }

  /** The ops whose value it can return. */
  public List<Operation> returned() {
    if (returned == null) {
      returned =
          ops(Operation.Kind.RETURN).flatMap(op -> op.operands.get(0).stream()).distinct().toList();
    }
    return returned;
  }

  Operation add(Operation.Kind kind, @Nullable AbstractInsnNode at, Type type) {
    Operation op = new Operation(this, kind, at, type);
    ops.add(op);
    if (kind == Operation.Kind.PARAMETER) {
      parameters.add(op);
    }
    return op;
  }
}
