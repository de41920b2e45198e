package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkValues;
import dev.bml.verifier.program.Hierarchy;
import dev.bml.verifier.program.MethodInfo;
import java.util.List;
import java.util.stream.Stream;

/** Connects the receiver and the arguments of a library's call to its type variables. */
final class LibraryOperands {
  private final LibraryCalls library;
  private final Graph graph;
  private final LibraryCall call;
  private final Operation op;
  private final MethodInfo method;
  private final Wiring wiring;

  LibraryOperands(LibraryCalls library, LibraryCall call, Wiring wiring) {
    this.library = library;
    this.graph = library.graph;
    this.call = call;
    this.op = call.op;
    this.method = call.method;
    this.wiring = wiring;
  }

  void connect() {
    if (JdkFunctions.dropsNull(method)) {
      call.signature
          .bounds()
          .keySet()
          .forEach(name -> wiring.variable(name).value().takesNulls = false);
    }
    if (!method.isStatic()) {
      receiver();
    }
    for (int i = call.first; i < op.operands.size(); i++) {
      elements(i);
      wiring.take(call.typeOf(i), call.operand(i));
    }
    int last = op.operands.size() - 1;
    for (int position : JdkFunctions.passesNullAt(method)) {
      graph.watch(
          call.operand(last),
          function ->
              graph
                  .slots(function, call.typeOf(last).erasure(), position)
                  .forEach(slot -> graph.add(slot.put(), graph.declaredNull)));
    }
    call.signature.bounds().forEach(this::bounded);
    if (call.signature.types().stream()
        .flatMap(type -> type.arguments().stream())
        .anyMatch(
            argument ->
                argument.variance() == GenericType.Variance.SUPER && argument.variable() == null)) {
      call.fillPool();
    }
    if (call.contract.cases().isEmpty() && !call.contract.pure()) {
      passesAnything();
    }
  }

  /** Without a contract, it may pass what it has to any call-back that it has. */
  private void passesAnything() {
    Hierarchy hierarchy = library.hierarchy;
    call.fillPool();
    graph.watch(
        call.pool,
        thing -> {
          if (thing.kind == Thing.Kind.LAMBDA
              || (thing.kind == Thing.Kind.NEW
                  && hierarchy.known(thing.type).filter(hierarchy::isAtHand).isPresent())
              || thing.isCrowd) {
            graph.flow(call.pool, graph.slot(thing, Graph.UNTYPED).put());
          }
        });
  }

  /**
   * A value of a variable is used as its bound: it is filled if that is a collection, and may be
   * thrown if an exception.
   */
  private void bounded(String name, GenericType bound) {
    Node value = wiring.variable(name).value();
    if (!call.contract.pure() && method.isStatic()) {
      graph.flow(wiring.variable(name).given(), wiring.variable(name).stored());
    }
    wiring.take(bound, value);
    if (bound.erasure().equals(Type.ClassType.THROWABLE)) {
      graph.flow(value, graph.thrown);
    } else if (JdkFunctions.holdsFunctions(op.type)) {
      bound.arguments().stream()
          .filter(argument -> argument.variance() == GenericType.Variance.EXACT)
          .flatMap(argument -> Stream.ofNullable(argument.variable()))
          .forEach(
              element ->
                  graph.flow(wiring.variable(element).value(), wiring.variable(element).stored()));
    }
  }

  /**
   * The nulls of an array of a type variable. A view of it also shows those that are stored later.
   */
  private void elements(int position) {
    GenericType type = call.typeOf(position);
    String variable =
        type.erasure() instanceof Type.ArrayType ? type.arguments().get(0).variable() : null;
    if (variable == null) {
      return;
    }
    Node given = wiring.variable(variable).given();
    if (!(op.type instanceof Type.ArrayType)) {
      library.supplies.elements(op, position, given);
    }
    if (call.result.basis().contains(position)) {
      graph.watch(
          call.operand(position),
          array ->
              graph.watchNulls(
                  graph.slot(array, Graph.STORED).held(), stored -> graph.add(given, stored)));
    }
  }

  private void receiver() {
    List<String> names = library.variables(method.owner());
    Type owner = method.owner().type();
    for (int i = 0; i < names.size(); i++) {
      int position = i;
      Wiring.Variable variable = wiring.variable(names.get(i));
      if (JdkValues.makesNullElement(library.hierarchy, method)) {
        graph.add(variable.stored(), graph.declaredNull);
      }
      Node held = library.supplies.filtered(op, variable.value());
      if (!call.contract.pure() || method.isConstructor()) {
        variable.given().takesNulls = !JdkFunctions.dropsNullResult(method) || i < names.size() - 1;
        graph.flow(variable.given(), variable.stored());
      }
      graph.watch(
          call.receivers,
          thing ->
              graph
                  .slots(thing, owner, position)
                  .forEach(
                      slot -> {
                        graph.flow(slot.held(), held);
                        graph.flow(
                            JdkFunctions.isFunction(owner) ? variable.value() : variable.stored(),
                            slot.put());
                      }));
      if (call.returned().erasure() instanceof Type.ArrayType) {
        call.signature.bounds().keySet().forEach(own -> toArray(variable, wiring.variable(own)));
      }
    }
  }

  /** {@code toArray} turns an element into a component by a check at run time. */
  private void toArray(Wiring.Variable element, Wiring.Variable component) {
    graph.flow(element.value(), component.stored());
    component.given().takesNulls = false;
    if (!call.fitsExactly()) {
      graph.add(component.stored(), graph.blank);
      graph.watch(
          call.operand(1),
          array -> graph.add(graph.slot(array, Graph.STORED).held(), graph.declaredNull));
    }
  }
}
