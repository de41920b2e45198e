package dev.bml.verifier.pointsto;

import dev.bml.attributes.Expr;
import dev.bml.attributes.Modifier;
import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.Instructions;
import dev.bml.verifier.bytecode.idiom.ArrayConstructorReference;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.program.Bootstrap;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The nulls that an op may pass on as an element, or to a lambda. Each is a thing, so that {@link
 * Nulls} can see who relies on there being none.
 */
final class Supplies {
  /** The code of the lambda that each op makes. */
  final Map<Operation, Body> lambdas = new HashMap<>();

  private final Program program;
  private final Graph graph;
  private final Map<List<Object>, Node> operands = new HashMap<>();

  Supplies(Program program, Graph graph) {
    this.program = program;
    this.graph = graph;
  }

  /** Whether a call is a concatenation, or a generated member of a record. */
  static boolean showsOnly(Operation call) {
    return call.at != null
        && Set.of(Bootstrap.CONCATENATION, Bootstrap.RECORD_MEMBER).contains(Bootstrap.of(call.at));
  }

  /** An operand, with the null that it may be. */
  Node operand(Operation op, int position) {
    return operands.computeIfAbsent(
        List.of(op, position),
        unused -> {
          Node all = Node.withNulls();
          boolean passesOn = op.sources(position).stream().noneMatch(this::isTested);
          Node objects = passesOn ? all : new Node(Type.ClassType.OBJECT);
          graph.flow(objects, all);
          op.operands.get(position).forEach(source -> graph.flow(source.value, objects));
          Thing supplied = supplied(op, position);
          for (Operation source : op.sources(position)) {
            if (!isObject(source) && !(passesOn && isElement(source))) {
              graph.add(all, supplied);
            } else if (source.kind == Operation.Kind.LOAD) {
              whenUnfilled(source, 0, () -> graph.add(all, supplied));
            }
          }
          return all;
        });
  }

  /** The nulls that an array may have had from the start. */
  void elements(Operation call, int position, Node into) {
    Thing supplied = supplied(call, position);
    whenUnfilled(call, position, () -> graph.add(into, supplied));
  }

  private void whenUnfilled(Operation op, int array, Runnable action) {
    op.operands
        .get(array)
        .forEach(
            source ->
                graph.watch(
                    source.value,
                    thing ->
                        graph.watchNulls(
                            graph.slot(thing, Graph.ELEMENTS).held(),
                            each -> {
                              if (each.equals(graph.blank)) {
                                action.run();
                              }
                            })));
  }

  /**
   * Whether the op makes an array by an initialiser such as {@code {a, b}}, which sets each
   * element. Eclipse's compiler leaves out the nulls.
   */
  static boolean hasInitialiser(Operation made) {
    AbstractInsnNode at = made.at;
    return at != null
        && at.getOpcode() == Opcodes.ANEWARRAY
        && Instructions.literal(at.getPrevious()) instanceof Expr.IntegerLiteral length
        && (length.value().signum() == 0
            || (at.getNext().getOpcode() == Opcodes.DUP
                && made.uses().stream()
                        .takeWhile(
                            use -> use.op().kind == Operation.Kind.STORE && use.operand() == 0)
                        .count()
                    >= length.value().longValue()));
  }

  private Thing supplied(Operation op, int position) {
    if (!program.policy().governs(op.body.method.owner())) {
      return graph.outsideNull;
    }
    Thing supplied = new Thing(Thing.Kind.SUPPLIED_NULL, Type.ClassType.OBJECT, op);
    supplied.number = position;
    return supplied;
  }

  boolean isVerified(Body body) {
    return body.method.owner().origin() == ClassInfo.Origin.INPUT
        && program.policy().governs(body.method.owner());
  }

  /** Whether the op is null only if an element was, or an argument of a lambda. */
  static boolean isElement(Operation op) {
    return op.kind == Operation.Kind.LOAD
        || (op.kind == Operation.Kind.PARAMETER
            && op.value.takesNulls
            && op.body.isLambda()
            && op.body.parameters.indexOf(op) >= op.body.lambda().captured().size())
        || (op.kind == Operation.Kind.CALL
            && op.target != null
            && op.target.contract().isJdk()
            && JdkFunctions.givesOnlyElements(op.target.contract().declared()));
  }

  /** Whether the value is sure not to be null, given that all in scope keep their declarations. */
  boolean isObject(Operation op) {
    MethodInfo method = op.body.method;
    return switch (op.kind) {
      case NEW, CONSTANT, CAUGHT, LAMBDA -> true;
      case PARAMETER ->
          op.body.isThis(op)
              || (op.body.isLambda()
                  ? isCapturedObject(op)
                  : program.policy().answersForItself(method)
                      && program
                              .contracts()
                              .of(method)
                              .nonNull()
                              .get(op.body.parameters.indexOf(op) - (method.isStatic() ? 0 : 1))
                          > 0);
      case READ ->
          program.nullity().of(op.field()) > 0
              && !(program.hierarchy().isSubtype(op.field().owner(), method.owner())
                  && (method.isConstructor()
                      || method.isInitializer()
                      || method.has(Modifier.HELPER)));
      case CALL -> showsOnly(op) || (op.target != null && op.target.contract().nonNullResult() > 0);
      default -> false;
    };
  }

  private boolean isCapturedObject(Operation parameter) {
    int position = parameter.body.parameters.indexOf(parameter);
    Operation maker = parameter.body.maker();
    return !parameter.body.madeTwice
        && position < maker.operands.size()
        && maker.sources(position).stream().allMatch(this::isObject);
  }

  boolean isTested(Operation op) {
    return op.uses().stream()
        .filter(use -> use.operand() == 0)
        .map(Operation.Use::op)
        .anyMatch(
            use ->
                use.kind == Operation.Kind.NULL_TEST
                    || (use.kind == Operation.Kind.TEST
                        && use.at != null
                        && use.at.getOpcode() == Opcodes.INSTANCEOF)
                    || (use.target != null && JdkFunctions.testsForNull(use.target.method())));
  }

  /** Lets an operand flow to a node, with the null that it may be if that takes nulls. */
  void pass(Operation op, int operand, Node to) {
    if (to.takesNulls && !op.operands.get(operand).isEmpty()) {
      graph.flow(operand(op, operand), to);
    } else {
      op.operands.get(operand).forEach(source -> graph.flow(source.value, to));
    }
  }

  /**
   * A way into the node. If the call is a filter whose lambda looks for null, that has to show that
   * it lets none through.
   */
  Node filtered(Operation call, Node elements) {
    Operation predicate =
        call.at instanceof MethodInsnNode stage
                && JdkFunctions.testsElements(stage)
                && call.sources(1).size() == 1
            ? call.sources(1).iterator().next()
            : null;
    Body body = predicate == null ? null : lambdas.get(predicate);
    if (predicate == null
        || body == null
        || body.parameters.isEmpty()
        || !looksForNull(body.parameters.get(body.parameters.size() - 1))) {
      return elements;
    }
    Node all = Node.withNulls();
    Thing passed = supplied(predicate, -1);
    graph.flow(graph.withoutNulls(all), elements);
    graph.flow(all, body.parameters.get(body.parameters.size() - 1).value);
    graph.watchNulls(all, each -> graph.add(elements, passed));

    return all;
  }

  /** Whether the value is tested, or passed to a method that gives a truth value and takes null. */
  private boolean looksForNull(Operation value) {
    return isTested(value)
        || value
            .body
            .ops(Operation.Kind.CALL)
            .anyMatch(
                call ->
                    call.target != null
                        && call.type == Type.Primitive.BOOLEAN
                        && call.operands.size() == (call.hasReceiver() ? 2 : 1)
                        && call.sources(call.operands.size() - 1).contains(value)
                        && call.target.contract().nonNull().equals(List.of(0))
                        && (!call.target.contract().isJdk()
                            || call.target.method().name().equals("isInstance")));
  }

  /** Whether the op makes an empty array, or is a reference such as {@code String[]::new}. */
  boolean givesNoSpareRoom(Operation made) {
    Body lambda = lambdas.get(made);
    return lambda != null
        ? ArrayConstructorReference.is(
            lambda.lambda(), program.target(lambda.lambda().method(), null, false))
        : hasInitialiser(made)
            && Objects.requireNonNull(made.at).getPrevious().getOpcode() == Opcodes.ICONST_0;
  }
}
