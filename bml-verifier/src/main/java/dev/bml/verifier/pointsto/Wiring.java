package dev.bml.verifier.pointsto;

import dev.bml.attributes.Type;
import dev.bml.verifier.bytecode.GenericType;
import dev.bml.verifier.library.JdkFunctions;
import dev.bml.verifier.library.JdkTypes;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * One use of a generic signature. Code that is generic in {@code T} can make no {@code T}, so each
 * one that it hands out is one that it was given. That is all that is needed to follow elements
 * through collections, streams and functions.
 */
final class Wiring {
  private final Graph graph;
  private final Function<Type, Thing> maker;
  private final Node untyped;
  private final Map<String, Variable> variables = new HashMap<>();

  /**
   * The values of one type variable.
   *
   * @param given those that come from the arguments
   * @param value all of them
   * @param stored those that are put into the receiver
   */
  record Variable(Node given, Node value, Node stored) {}

  /**
   * @param maker gives the thing for an object that the library hands out
   * @param untyped what the library can hand out where the signature names no variable
   */
  Wiring(Graph graph, Function<Type, Thing> maker, Node untyped) {
    this.graph = graph;
    this.maker = maker;
    this.untyped = untyped;
  }

  Variable variable(String name) {
    return variables.computeIfAbsent(
        name,
        unused -> {
          Variable made = new Variable(Node.withNulls(), Node.withNulls(), Node.withNulls());
          graph.flow(made.given(), made.value());
          graph.flow(made.stored(), made.value());
          return made;
        });
  }

  /** The library is given the things of a node, as the type. */
  void take(GenericType type, Node from) {
    if (type.variable() != null) {
      graph.flow(from, variable(type.variable()).given());
    }
    for (int i = 0; i < type.arguments().size(); i++) {
      GenericType argument = type.arguments().get(i);
      Node read = Node.withNulls();
      Node written = Node.withNulls();
      if (argument.variance() != GenericType.Variance.SUPER) {
        take(argument, read);
      }
      if (argument.variance() == GenericType.Variance.SUPER
          || (argument.variance() == GenericType.Variance.EXACT
              && JdkFunctions.holdsFunctions(type.erasure()))) {
        give(argument, written);
      } else if (argument.variance() == GenericType.Variance.EXACT && argument.variable() != null) {
        graph.flow(variable(argument.variable()).stored(), written);
      }
      int position = i;
      graph.watch(
          from,
          thing ->
              graph
                  .slots(thing, type.erasure(), position)
                  .forEach(
                      slot -> {
                        graph.flow(slot.held(), read);
                        graph.flow(written, slot.put());
                      }));
    }
  }

  /** The library hands out a value of the type. */
  void give(GenericType type, Node into) {
    if (type.variable() != null) {
      graph.flow(variable(type.variable()).value(), into);
    } else if (type.erasure().equals(Type.ClassType.OBJECT)
        && type.variance() != GenericType.Variance.EXACT) {
      graph.flow(untyped, into);
    } else if (type.erasure().equals(JdkTypes.VOID)) {
      graph.add(into, graph.declaredNull);
    } else if (Graph.isFollowed(type.erasure())) {
      Thing made = maker.apply(type.erasure());
      graph.add(into, made);
      if (type.erasure().equals(Type.ClassType.OBJECT)) {
        graph.flow(untyped, into);
      }
      if (type.arguments().isEmpty()
          || (type.erasure() instanceof Type.ArrayType
              && type.arguments().get(0).variable() == null)) {
        graph.flow(untyped, made.untyped);
      }
      fill(type, made);
    }
  }

  private void fill(GenericType type, Thing made) {
    for (int i = 0; i < type.arguments().size(); i++) {
      GenericType argument = type.arguments().get(i);
      for (Thing.Slot slot : graph.slots(made, type.erasure(), i)) {
        if (argument.variance() != GenericType.Variance.SUPER) {
          give(argument, slot.held());
        }
        if (argument.variable() != null) {
          Variable variable = variable(argument.variable());
          graph.flow(
              slot.put(),
              made.facts.isCopy() || JdkFunctions.holdsFunctions(made.type)
                  ? variable.value()
                  : variable.stored());
        } else {
          take(argument, slot.put());
        }
      }
    }
  }
}
