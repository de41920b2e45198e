package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.library.ResultFacts;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import dev.bml.verifier.program.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the bodies that each call runs, and lets its operands and their results flow. */
final class CallFlows {
  private final Program program;
  private final Hierarchy hierarchy;
  private final Graph graph;
  private final Supplies supplies;
  private final Overrides overrides;
  private final LibraryCalls library;
  private final Map<MethodInfo, Body> bodies;
  private final Map<String, List<Body>> lambdasByName;
  private final Map<List<Object>, List<Body>> implementations = new HashMap<>();

  CallFlows(
      Program program,
      Graph graph,
      Supplies supplies,
      Overrides overrides,
      LibraryCalls library,
      Map<MethodInfo, Body> bodies,
      List<Body> all) {
    this.program = program;
    this.hierarchy = program.hierarchy();
    this.graph = graph;
    this.supplies = supplies;
    this.overrides = overrides;
    this.library = library;
    this.bodies = bodies;
    this.lambdasByName =
        all.stream()
            .filter(Body::isLambda)
            .collect(Collectors.groupingBy(body -> body.lambda().erased().name()));
  }

  void call(Operation call) {
    Program.Target target = call.target;
    Node receivers = call.receivers;
    if (call.copiesFields() && !call.isClone()) {
      graph.watch(
          call,
          0,
          original ->
              hierarchy
                  .known(original.type)
                  .filter(hierarchy::isAtHand)
                  .ifPresent(type -> graph.add(call.value, original)));
    }
    if (call.isClone()) {
      graph.watch(call, 0, original -> copy(call, original));
      if (target != null && !target.fixed()) {
        program.dispatch().bodies(target.contract().type(), target.method()).stream()
            .map(body -> bodies.get(body.method()))
            .filter(
                body ->
                    body != null
                        && !(call.at instanceof MethodInsnNode named
                            && named.owner.startsWith("[")))
            .forEach(body -> bind(call, body, 0, 0));
      }
    } else if (target == null
        || !call.hasReceiver()
        || (target.fixed() && !bodies.containsKey(target.method()))
        || !Graph.isFollowed(target.contract().type().type())) {
      Body body = target == null ? null : bodies.get(target.method());
      if (body != null) {
        bind(call, body, 0, 0);
      } else {
        if (call.hasReceiver()) {
          supplies.pass(call, 0, receivers);
        }
        library.enter(call, receivers);
      }
    } else {
      dispatch(call, target, receivers);
    }
  }

  private void copy(Operation call, Thing original) {
    if (original.type instanceof Type.ArrayType) {
      Thing copy =
          call.value.things.stream()
              .filter(thing -> thing.type.equals(original.type))
              .findAny()
              .orElseGet(() -> graph.make(Thing.Kind.LIBRARY, original.type, call));
      copy.facts = ResultFacts.NEW;
      copy.isFilled = true;
      graph.add(call.value, copy);
      graph.flow(
          graph.slot(original, Graph.ELEMENTS).held(), graph.slot(copy, Graph.ELEMENTS).held());
    } else {
      graph.add(call.value, original);
    }
  }

  /**
   * A method of the program's runs for every class that has it; one of the JDK's, for the receivers
   * that get there.
   */
  private void dispatch(Operation call, Program.Target target, Node receivers) {
    MethodInfo method = target.method();
    boolean declaredHere = hierarchy.isAtHand(method.owner());
    if (declaredHere) {
      implementations
          .computeIfAbsent(
              List.of(target.contract().type(), method, target.fixed()),
              unused ->
                  program
                      .bodies(target)
                      .map(bodies::get)
                      .filter(Objects::nonNull)
                      .distinct()
                      .toList())
          .forEach(body -> bind(call, body, 0, 0));
    }
    graph.watch(
        call,
        0,
        thing -> {
          Body body =
              thing.body != null
                  ? (thing.body.lambda().erased().name().equals(method.name())
                          && method.is(Opcodes.ACC_ABSTRACT)
                      ? thing.body
                      : null)
                  : thing.kind == Thing.Kind.NEW
                      ? overrides.resolve(thing.type, method).map(bodies::get).orElse(null)
                      : null;
          if (body != null) {
            bind(
                call,
                body,
                thing.body == null ? 0 : 1,
                thing.body == null ? 0 : body.lambda().captured().size());
          } else if (!declaredHere || !bodies.containsKey(method)) {
            graph.add(receivers, thing);
            if (!call.entersLibrary) {
              library.enter(call, receivers);
              if (declaredHere) {
                lambdasByName.getOrDefault(method.name(), List.of()).stream()
                    .filter(
                        lambda ->
                            hierarchy.isSubtype(lambda.lambda().type(), method.owner().type()))
                    .forEach(lambda -> bind(call, lambda, 1, lambda.lambda().captured().size()));
              }
            }
          }
        });
  }

  private void bind(Operation call, Body callee, int firstOperand, int firstParameter) {
    if (call.operands.size() - firstOperand != callee.parameters.size() - firstParameter
        || !call.callees.add(callee)) {
      return;
    }
    Set<Operation> returned = callee.returnedOrigins();
    for (int i = firstOperand; i < call.operands.size(); i++) {
      Operation parameter = callee.parameters.get(i - firstOperand + firstParameter);
      if (i == 0 && call.hasReceiver()) {
        call.operands.get(0).forEach(source -> graph.flow(source.value, parameter.value));
      } else {
        supplies.pass(call, i, parameter.value);
      }
      if (returned.contains(parameter) && !callee.result.takesNulls) {
        call.operands.get(i).forEach(source -> graph.flow(source.value, call.value));
      }
    }
    graph.flow(callee.result, call.value);
  }
}
