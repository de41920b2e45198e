package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.LambdaSite;
import dev.bml.verifier.library.ResultFacts;
import dev.bml.verifier.program.ClassInfo;
import dev.bml.verifier.program.FieldInfo;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.JavaLang;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;

/** Says where each op lets references flow. */
final class Flows {
  final Map<MethodInfo, Body> bodies = new LinkedHashMap<>();
  final List<Body> all = new ArrayList<>();
  final Map<FieldInfo, Node> fields = new LinkedHashMap<>();

  /** The exceptions that are thrown, and that can lead to other objects. */
  private final Node carrying = new Node(Type.ClassType.OBJECT);

  /** All class objects, which matter only in that they cannot be sorted. */
  private final Thing classes = new Thing(Thing.Kind.LIBRARY, JavaLang.CLASS, null);

  private final Program program;
  private final Hierarchy hierarchy;
  private final Graph graph;
  private final Supplies supplies;
  private final Overrides overrides;
  private final Map<ClassInfo, Node> constants = new HashMap<>();

  Flows(Program program, Graph graph, Supplies supplies, Overrides overrides) {
    this.program = program;
    this.hierarchy = program.hierarchy();
    this.graph = graph;
    this.supplies = supplies;
    this.overrides = overrides;
    classes.facts = ResultFacts.CONSTANT;
  }

  void solve() {
    BodyReader reader = new BodyReader(program);
    hierarchy.atHand().stream()
        .flatMap(type -> type.methods().stream())
        .filter(MethodInfo::hasCode)
        .forEach(method -> reader.read(method).ifPresent(body -> bodies.put(method, body)));
    all.addAll(bodies.values());
    bodies
        .values()
        .forEach(
            body ->
                body.ops(Operation.Kind.LAMBDA)
                    .forEach(maker -> supplies.lambdas.put(maker, lambda(reader, maker))));
    carrying.room = Integer.MAX_VALUE;
    graph.watch(
        graph.thrown,
        thing -> {
          if (thing.isCrowd
              || hierarchy
                  .known(thing.type)
                  .filter(type -> hierarchy.isAtHand(type) && thing.kind != Thing.Kind.CAUGHT)
                  .isPresent()) {
            graph.add(carrying, thing);
          } else {
            graph.watch(thing.contents, held -> graph.add(carrying, thing));
          }
        });
    all.forEach(this::enter);
    LibraryCalls library = new LibraryCalls(hierarchy, graph, supplies);
    CallFlows calls = new CallFlows(program, graph, supplies, overrides, library, bodies, all);
    all.forEach(body -> body.ops.forEach(op -> op(op, calls)));
    all.forEach(this::returned);
    Ties ties = new Ties(graph, library, overrides, bodies);
    int tied = 0;
    do {
      while (tied < graph.things.size()) {
        ties.tie(graph.things.get(tied++));
      }
      graph.solve();
    } while (tied < graph.things.size());
  }

  private Body lambda(BodyReader reader, Operation maker) {
    LambdaSite lambda = Objects.requireNonNull(LambdaSite.of(Objects.requireNonNull(maker.at)));
    ClassInfo host = maker.body.method.owner();
    MethodInfo method =
        host.name().equals(lambda.method().owner())
            ? host.method(lambda.method().signature())
            : null;
    Body body =
        method != null && method.isLambda() && !method.equals(maker.body.method)
            ? bodies.get(method)
            : null;
    if (body == null) {
      body = reader.reference(maker, lambda);
      all.add(body);
    }
    body.madeTwice = body.maker != null;
    body.maker = maker;
    body.lambda = lambda;

    return body;
  }

  /** Code that is not at hand can call whatever is not private. */
  private void enter(Body body) {
    MethodInfo method = body.method;
    boolean open = !body.isLambda() && !method.is(Opcodes.ACC_PRIVATE);
    boolean calledBack = body.isLambda() || overrides.isOfTheJdk(method);
    body.result.takesNulls = calledBack;
    for (int i = 0; i < body.parameters.size(); i++) {
      Operation parameter = body.parameters.get(i);
      parameter.value.takesNulls = calledBack && !body.isThis(parameter);
      if (open) {
        graph.addOutside(parameter.value, parameter.type, parameter);
      }
      int index = i - (method.isStatic() ? 0 : 1);
      if (!body.isLambda() && index >= 0) {
        declare(
            parameter.value, parameter.type, program.nullity().nullableArguments(method, index));
      }
    }
    if (!body.isLambda()) {
      declare(
          body.result,
          method.signature().returnType(),
          program.nullity().nullableArguments(method, -1));
    }
    for (Operation op : body.ops) {
      op.value.takesNulls |=
          op.kind == Operation.Kind.CAST
              || op.kind == Operation.Kind.LOAD
              || (op.kind == Operation.Kind.CALL && !supplies.isObject(op));
    }
    if (open) {
      graph.flow(body.result, graph.outside);
    }
  }

  private void declare(Node node, Type type, List<Integer> nullable) {
    nullable.forEach(
        argument ->
            graph.watch(
                node,
                thing ->
                    graph
                        .slots(thing, type, argument)
                        .forEach(slot -> graph.add(slot.held(), graph.declaredNull))));
  }

  private Node field(FieldInfo field) {
    return fields.computeIfAbsent(
        field,
        unused -> {
          Node node = new Node(field.type());
          boolean atHand = hierarchy.isAtHand(field.owner());
          if (!atHand
              || (!field.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC) && !field.isFinal())) {
            graph.addOutside(node, field.type(), null);
          }
          if (!field.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) {
            graph.flow(node, graph.outside);
          }
          declare(node, field.type(), program.nullity().nullableArguments(field));
          return node;
        });
  }

  /** The JDK can come by the constants of an enum without being given them. */
  private void constants(Operation op) {
    if (op.kind == Operation.Kind.CAST
        || (op.kind == Operation.Kind.PARAMETER && op.value.takesNulls)) {
      hierarchy
          .known(op.type)
          .filter(type -> type.isEnum() && hierarchy.isAtHand(type))
          .ifPresent(
              type ->
                  graph.flow(
                      constants.computeIfAbsent(
                          type,
                          unused -> {
                            Node all = new Node(op.type);
                            type.enumConstants()
                                .forEach(constant -> graph.flow(field(constant), all));
                            return all;
                          }),
                      op.value));
    }
  }

  private void op(Operation op, CallFlows calls) {
    constants(op);
    if (op.type.equals(JavaLang.CLASS)) {
      graph.add(op.value, classes);
    }
    switch (op.kind) {
      case NEW -> allocate(op);
      case CAUGHT -> caught(op);
      case CAST -> op.operands.get(0).forEach(source -> graph.flow(source.value, op.value));
      case READ -> {
        if (op.type.isReference()) {
          graph.flow(field(op.field()), op.value);
        }
      }
      case WRITE -> {
        if (op.field().type().isReference()) {
          supplies.pass(op, op.operands.size() - 1, field(op.field()));
        }
      }
      case LOAD -> {
        if (op.type.isReference()) {
          graph.watch(
              op, 0, array -> graph.flow(graph.slot(array, Graph.ELEMENTS).held(), op.value));
        }
      }
      case STORE -> store(op);
      case CALL -> calls.call(op);
      case LAMBDA -> lambda(op);

      case THROW -> supplies.pass(op, 0, graph.thrown);
      default -> {}
    }
  }

  private void caught(Operation op) {
    if (op.type.isReference()) {
      graph.add(op.value, graph.make(Thing.Kind.CAUGHT, op.type, op));
      graph.flow(carrying, op.value);
    }
  }

  private void allocate(Operation op) {
    Node into = op.value;
    int levels = op.at instanceof MultiANewArrayInsnNode rows ? rows.dims : 1;
    Type type = op.type;
    for (int level = 0; level < levels && Graph.isFollowed(type); level++) {
      Thing made = graph.make(Thing.Kind.NEW, type, op);
      made.isFilled = level + 1 < levels || Supplies.hasInitialiser(op);
      made.facts = ResultFacts.NEW;
      graph.add(into, made);
      if (level + 1 < levels && type instanceof Type.ArrayType array) {
        into = graph.slot(made, Graph.ELEMENTS).held();
        type = array.element();
      }
    }
  }

  /** The nulls of other arrays are asked about where their elements are passed on. */
  private void store(Operation op) {
    if (!op.operands.get(2).isEmpty()) {
      Node objects = new Node(Type.ClassType.OBJECT);
      supplies.pass(op, 2, objects);
      graph.watch(
          op,
          0,
          array -> {
            boolean filled = array.kind == Thing.Kind.OUTSIDE || array.isFilled;
            graph.flow(
                filled ? supplies.operand(op, 2) : objects,
                graph.slot(array, Graph.ELEMENTS).put());
            if (!filled) {
              graph.flow(supplies.operand(op, 2), graph.slot(array, Graph.STORED).held());
            }
          });
    }
  }

  /**
   * A parameter that is returned goes straight from each call's argument to its result, so that the
   * calls of a method such as {@code check(x)} stay apart.
   */
  private void returned(Body body) {
    if (body.result.takesNulls) {
      body.ops(Operation.Kind.RETURN).forEach(exit -> supplies.pass(exit, 0, body.result));
    } else {
      body.returnedOrigins().stream()
          .filter(source -> source.kind != Operation.Kind.PARAMETER)
          .forEach(source -> graph.flow(source.value, body.result));
    }
  }

  private void lambda(Operation op) {
    Body body = Objects.requireNonNull(supplies.lambdas.get(op));
    Thing made = graph.make(Thing.Kind.LAMBDA, op.type, op);
    made.body = body;
    made.facts =
        op.at instanceof InvokeDynamicInsnNode call && call.bsmArgs.length == 3
            ? ResultFacts.NEW
            : ResultFacts.NONE;
    graph.add(op.value, made);
    for (int i = 0; i < op.operands.size() && i < body.parameters.size(); i++) {
      body.parameters.get(i).value.takesNulls = false;
      supplies.pass(op, i, body.parameters.get(i).value);
      op.operands
          .get(i)
          .forEach(source -> graph.flow(graph.withoutNulls(source.value), made.contents));
    }
  }
}
