package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.program.MethodInfo;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A library reaches a lambda or an override through the slots of its object: it puts the arguments
 * there, and finds the result.
 */
final class Ties {

  private final Graph graph;
  private final LibraryCalls library;
  private final Overrides overrides;
  private final Map<MethodInfo, Body> bodies;
  private final Map<Overrides.Hook, Port> ofHook = new HashMap<>();
  private final IdentityHashMap<List<Overrides.Hook>, Port> ofClass = new IdentityHashMap<>();

  /**
   * For some methods: their receiver, and by the name of a slot what they are given and what they
   * give.
   */
  private record Port(Node receiver, Map<String, Node> given, Map<String, Node> giving) {
    Port(Node receiver) {
      this(receiver, new LinkedHashMap<>(), new LinkedHashMap<>());
    }
  }

  Ties(Graph graph, LibraryCalls library, Overrides overrides, Map<MethodInfo, Body> bodies) {

    this.graph = graph;
    this.library = library;
    this.overrides = overrides;
    this.bodies = bodies;
  }

  void tie(Thing thing) {
    Body lambda = thing.body;
    List<Overrides.Hook> hooks = overrides.of(thing);
    if (lambda != null) {
      overrides
          .implemented(lambda.lambda())
          .forEach(
              declared ->
                  connect(
                      thing,
                      port(
                          new Node(Type.ClassType.OBJECT),
                          declared,
                          lambda,
                          lambda.lambda().captured().size())));
    }
    if (!hooks.isEmpty()) {
      connect(thing, ofClass.computeIfAbsent(hooks, this::port));
    }
  }

  private void connect(Thing thing, Port port) {
    graph.add(port.receiver(), thing);
    port.given().forEach((name, node) -> graph.flow(graph.slot(thing, name).put(), node));
    port.giving().forEach((name, node) -> graph.flow(node, graph.slot(thing, name).held()));
  }

  private Port port(List<Overrides.Hook> hooks) {
    Port all = new Port(new Node(Type.ClassType.OBJECT));
    for (Overrides.Hook hook : hooks) {
      Body body = bodies.get(hook.method());
      if (body != null) {
        Port one =
            ofHook.computeIfAbsent(
                hook,
                unused ->
                    hook.method().isProtocol()
                        ? new Port(body.parameters.get(0).value)
                        : port(body.parameters.get(0).value, hook.declared(), body, 1));
        graph.flow(all.receiver(), one.receiver());
        one.given()
            .forEach(
                (name, node) ->
                    graph.flow(
                        all.given().computeIfAbsent(name, unused -> Node.withNulls()), node));
        one.giving()
            .forEach(
                (name, node) ->
                    graph.flow(
                        node, all.giving().computeIfAbsent(name, unused -> Node.withNulls())));
      }
    }
    // The library's own methods pass on what the overrides give, as forEach does with an iterator's
    // elements.
    all.giving()
        .forEach(
            (name, node) ->
                Stream.ofNullable(all.given().get(name)).forEach(given -> graph.flow(node, given)));
    return all;
  }

  private Port port(Node receiver, MethodInfo declared, Body body, int first) {
    Port port = new Port(receiver);
    // What the library passes without a type variable may be what it has, or lead to that.
    Node untyped = new Node(Type.ClassType.OBJECT);
    Wiring wiring = new Wiring(graph, type -> graph.make(Thing.Kind.OUTSIDE, type, null), untyped);
    List<String> names = library.variables(declared.owner());
    for (int i = 0; i < names.size(); i++) {
      for (String slot : graph.slotNames(declared.owner().type(), i)) {
        port.given().put(slot, wiring.variable(names.get(i)).value());
        port.giving().put(slot, wiring.variable(names.get(i)).given());
      }
    }
    List<GenericType> types = library.declaration(declared).types();
    for (int i = first; i < body.parameters.size() && i - first < types.size() - 1; i++) {
      wiring.give(types.get(i - first), body.parameters.get(i).value);
      if (types.get(i - first).variable() == null
          && Graph.isFollowed(types.get(i - first).erasure())) {
        port.given().put(Graph.UNTYPED, untyped);
        graph.flow(untyped, body.parameters.get(i).value);
      }
    }
    wiring.take(types.get(types.size() - 1), body.result);
    return port;
  }
}
