package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.support.Graphs;
import dev.bml.verifier.support.Lazy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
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

  private final Lazy<List<Operation>> returned =
      new Lazy<>(
          () ->
              ops(Operation.Kind.RETURN)
                  .flatMap(op -> op.operands.get(0).stream())
                  .distinct()
                  .toList());
  private final Lazy<Set<Operation>> origins = new Lazy<>(this::findOrigins);
  private final Lazy<Map<Operation, List<Operation.Use>>> uses = new Lazy<>(this::findUses);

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
    return returned.get();
  }

  /** The same, through casts and through calls that give back an argument. */
  Set<Operation> returnedOrigins() {
    return origins.get();
  }

  private Set<Operation> findOrigins() {
    Function<Operation, List<Operation>> behind =
        op ->
            op.kind == Operation.Kind.CAST
                ? op.operands.get(0)
                : op.target != null
                        && op.target.contract().isJdk()
                        && op.target.contract().returnsFirstArgument()
                    ? op.operands.get(0)
                    : List.of();
    Set<Operation> all = Graphs.reached(returned(), behind::apply);
    all.removeIf(op -> !behind.apply(op).isEmpty());
    return all;
  }

  List<Operation.Use> uses(Operation value) {
    return uses.get().getOrDefault(value, List.of());
  }

  private Map<Operation, List<Operation.Use>> findUses() {
    Map<Operation, List<Operation.Use>> found = new HashMap<>();
    for (Operation op : ops) {
      for (int i = 0; i < op.operands.size() && op.kind != Operation.Kind.CAST; i++) {
        for (Operation source : op.sources(i)) {
          found.computeIfAbsent(source, unused -> new ArrayList<>()).add(new Operation.Use(op, i));
        }
      }
    }
    return found;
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
